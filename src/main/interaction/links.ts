import { nodeOf, onRemove, type PageNode } from '../page.ts';
import { PROPERTY, ATTRIBUTE } from '../../protocol/facets.ts';
import { unpack } from './crossing.ts';

/**
 * Unpacks a facet's value. It may refer to a node that is created later, or again: `reapply` then sets the facet anew.
 */
export function unpackLinked(node: PageNode, facet: string, packed: object, reapply: () => void): unknown {
  const { nodes, linking } = node.page;
  const seen = new Map<number, PageNode | undefined>();
  const value = unpack(node.page, packed, seen);
  if (!seen.size) return value;

  if (!linking.has(node)) onRemove(node, () => linking.delete(node));
  linking.add(node);
  (node.links ??= {})[facet] = () => {
    if ([...seen].some(([id, target]) => nodes.get(id) !== target)) reapply();
  };
  if (!wantsText(node, facet)) return value;
  return [value].flat().map(idOf).join(' ') || null;
}

/** An attribute, or a property such as `htmlFor`. */
function wantsText({ element, tag }: PageNode, facet: string): boolean {
  if (facet[0] === PROPERTY) return false;
  if (facet[0] === ATTRIBUTE || facet.includes('-')) return true;
  // `list` and `form` give an element, but take an id.
  return tag.includes('-') ? typeof element[facet as never] === 'string' : !/Elements?$/.test(facet);
}

const idOf = (value: unknown): unknown =>
  value instanceof Element ? (value.id ||= `we-${nodeOf(value)!.id}-${Math.random().toString(36).slice(2)}`) : value;
