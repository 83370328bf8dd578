import { nodeOf, onRemove, type PageNode } from '../page.ts';
import { PROPERTY, ATTRIBUTE } from '../../protocol/facets.ts';
import { unpack } from './crossing.ts';

/**
 * Unpacks a facet's value. It may refer to a node that is created later, or again: `reapply` then sets the facet anew.
 */
export function unpackLinked(node: PageNode, facet: string, packed: object, reapply: () => void): unknown {
  const seen = new Set<number>();
  const value = unpack(node.page, packed, seen);
  if (!seen.size) return value;

  const referrers = (node.page.referrers ??= new Map<number, Set<() => void>>());
  const unlink = (): void => {
    node.cleanups!.delete(unlink);
    for (const id of seen) if (referrers.get(id)?.delete(reapply) && !referrers.get(id)!.size) referrers.delete(id);
  };
  for (const id of seen) referrers.set(id, (referrers.get(id) ?? new Set<() => void>()).add(reapply));
  (node.links ??= {})[facet] = unlink;
  onRemove(node, unlink);
  if (!wantsText(node, facet)) return value;
  return [value].flat().map(idOf).join(' ') || null;
}

/** Sets anew the facets that refer to a node which has just been created. */
export function relink({ page, id }: PageNode): void {
  for (const reapply of [...(page.referrers!.get(id) ?? [])]) reapply();
}

/** An attribute, or a property such as `htmlFor`. */
function wantsText({ element, tag }: PageNode, facet: string): boolean {
  if (facet[0] === PROPERTY) return false;
  if (facet[0] === ATTRIBUTE || facet.includes('-')) return true;
  // `list` and `form` give an element, but take an id.
  return tag.includes('-') ? typeof element[facet as never] === 'string' : !/Elements?$/.test(facet);
}

function idOf(value: unknown): unknown {
  if (!(value instanceof Element)) return value;
  const { id, initial } = nodeOf(value)!;
  // An element that is waiting for its library has not been given its id yet.
  return (value.id ||= (initial?.[`${ATTRIBUTE}id`] as string) ?? `we-${id}-${Math.random().toString(36).slice(2)}`);
}
