import type { Facets } from '../../protocol/facets.ts';
import { CREATE, MOVE, REMOVE, WRITE, type TreeOperation } from '../../protocol/operations.ts';
import { sameValue } from '../../protocol/same-value.ts';
import { arrange } from './moves.ts';
import type { Shape } from './types.ts';

/** Where a container's items are: in the node `host`, from the node `first` on. The host's own children stand before. */
export type ItemsAnchor = [host: number, first: number];

/** The operations that turn one shape of a node into another. A pure function of plain data, so it can run anywhere. */
export function diff(before: Shape, after: Shape, anchor?: ItemsAnchor): TreeOperation[] {
  const operations: TreeOperation[] = [];
  const emit = (operation: TreeOperation): void => void operations.push(operation);

  function compare(old: Shape, shape: Shape): void {
    const changes = changedFacets(old.facets, shape.facets);
    if (changes) emit([WRITE, shape.node, changes]);
    if (!old.children.length && !shape.children.length) return;

    const earlier = present(old);
    const later = present(shape);
    for (const node of earlier.keys()) if (!later.has(node)) emit([REMOVE, node]);
    const end = anchor?.[0] === shape.node ? anchor[1] : 0;
    arrange([...earlier.keys()], [...later.keys()], (node, next = end) => {
      if (earlier.has(node)) emit([MOVE, node, shape.node, next]);
      else build(later.get(node)!, shape.node, next, emit);
    });
    for (const [node, child] of later) if (earlier.has(node)) compare(earlier.get(node)!, child);
  }

  compare(before, after);
  return operations;
}

function present({ children }: Shape): Map<number, Shape> {
  const shapes = new Map<number, Shape>();
  for (const child of children) if (!child.absent) shapes.set(child.node, child);
  return shapes;
}

/** Emits the operations that create a shape. `extra` facets are laid over its own. */
export function build(
  shape: Shape,
  parent: number,
  before: number,
  emit: (operation: TreeOperation) => void,
  extra?: Facets,
): void {
  emit([CREATE, shape.node, { ...shape.facets, ...extra }, shape.tag, parent, before]);
  for (const child of shape.children) if (!child.absent) build(child, shape.node, 0, emit);
}

/** The facets that differ, with `undefined` for those that have gone. Nothing if all are the same. */
export function changedFacets(before: Facets, after: Facets): Facets | undefined {
  let changes: Facets | undefined;
  for (const facet in before) if (!(facet in after) && before[facet] !== undefined) (changes ??= {})[facet] = undefined;
  for (const facet in after) if (!sameValue(before[facet], after[facet])) (changes ??= {})[facet] = after[facet];
  return changes;
}
