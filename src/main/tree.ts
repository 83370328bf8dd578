import { builtIn, eachNode, type Page, type PageNode } from './page.ts';

const domOf = (node: PageNode): ChildNode => node.placeholder ?? node.element;

const holds = (element: HTMLElement, node: Node): boolean =>
  node.parentNode === element || builtIn(element, 'contains').call(element, node);

/** Enters a node in its parent's list of children. */
export function link(node: PageNode, parent: PageNode, next: PageNode | undefined): void {
  const previous = next ? next.previous : parent.lastChild;
  node.parent = parent;
  node.previous = previous;
  node.next = next;
  if (previous) previous.next = node;
  if (next) next.previous = node;
  else parent.lastChild = node;
}

function unlink({ parent, previous, next }: PageNode): void {
  if (previous) previous.next = next;
  if (next) next.previous = previous;
  else parent!.lastChild = previous;
}

/** Puts a node's element where its links say. */
export function place(node: PageNode): void {
  const dom = domOf(node);
  const host = node.parent!.element;
  // A sibling that has moved itself out of the parent is no landmark. One that the parent has wrapped still is.
  let next = node.next;
  while (next && !holds(host, domOf(next))) next = next.next;
  const before = next ? domOf(next) : null;
  const last = !before && node.previous?.element.slot === node.element.slot && node.previous && domOf(node.previous);
  const parent = ((before ?? (last && holds(host, last) ? last : null))?.parentNode ?? host) as HTMLElement & {
    moveBefore?: Node['insertBefore'];
  };

  const insertBefore = builtIn(parent, 'insertBefore');
  if (!dom.isConnected || !parent.isConnected) insertBefore.call(parent, dom, before);
  else if (parent.moveBefore) parent.moveBefore(dom, before);
  else {
    const focused = deepActiveElement();
    insertBefore.call(parent, dom, before);
    if (focused !== deepActiveElement()) focused?.focus({ preventScroll: true });
  }
}

export function deepActiveElement(): HTMLElement | undefined {
  let element = document.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return (element as HTMLElement | null) ?? undefined;
}

/** Connects the subtree that was being built. Its elements then find their properties, listeners and children ready. */
export function finishBuilding(page: Page): void {
  const node = page.building;
  page.building = undefined;
  if (node) place(node);
}

export function move(node: PageNode, parent: PageNode, next: PageNode | undefined): void {
  const dom = domOf(node);
  const hasLeft = dom.parentNode && !holds(node.parent!.element, dom);
  unlink(node);
  link(node, parent, next);
  // An element that has moved itself, as overlays do, knows best where it belongs.
  if (!hasLeft) place(node);
  if (node.note?.parentNode) dom.after(node.note);
}

export function remove(top: PageNode): void {
  const { page, element } = top;
  const detach = ({ element }: PageNode): void => builtIn(element, 'remove').call(element);
  unlink(top);
  eachNode(top, (node) => {
    node.removed = true;
    page.nodes.delete(node.id);
    page.busy.delete(node);
    node.cleanups?.forEach((cleanup) => cleanup());
    // Descendants that have moved elsewhere would stay behind.
    if (node !== top && !holds(element, node.element)) detach(node);
  });
  top.placeholder?.remove();
  detach(top);
}
