import { builtIn, eachNode, type PageNode } from '../page.ts';
import { touch } from '../progress.ts';
import { domOf, finishBuilding, holds, link, place, remove, unlink } from '../tree.ts';
import { deepActiveElement } from './active-element.ts';

export function move(node: PageNode, parent: PageNode, next: PageNode | undefined): void {
  finishBuilding(node.page);
  const dom = domOf(node);
  const wasConnected = dom.isConnected;
  const hasLeft = dom.parentNode && !holds(node.parent!.element, dom);
  touch(node.parent!, true);
  unlink(node);
  link(node, parent, next);
  // An element that has moved itself, as overlays do, knows best where it belongs.
  if (!hasLeft) place(node, moveKeepingState);
  if (node.note?.parentNode) dom.after(node.note);
  if (wasConnected) touch(node);
  else eachNode(node, touch);
}

function moveKeepingState(this: Node, dom: Node, before: Node | null): void {
  const { moveBefore } = this as { moveBefore?: Node['insertBefore'] };
  if (moveBefore && dom.isConnected && this.isConnected) {
    moveBefore.call(this, dom, before);
    // Until its next layout, Firefox gives no keys to a text box in a shadow root that has moved.
    if (dom instanceof Element && Element.prototype.matches.call(dom, ':focus-within'))
      Element.prototype.getBoundingClientRect.call(dom);
    return;
  }
  const focused = deepActiveElement();
  Node.prototype.insertBefore.call(this, dom, before);
  if (focused !== deepActiveElement()) focused?.focus({ preventScroll: true });
}

/** Removes all of a node's children. If the element has none of its own, the browser does that fastest in one go. */
export function empty(parent: PageNode): void {
  const { element } = parent;
  let count = 0;
  finishBuilding(parent.page);
  touch(parent, true);
  for (let child = parent.lastChild; child; child = child.previous) count += +(domOf(child).parentNode === element);
  if (count === element.childNodes.length) builtIn(element, 'replaceChildren').call(element);
  while (parent.lastChild) remove(parent.lastChild);
}
