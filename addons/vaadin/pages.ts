type Deliver = (items: unknown[], size?: number) => void;

/** For each grid or combo box, the requests that the worker has not answered. */
const waiting = new WeakMap<HTMLElement, Map<number, Deliver>>();
let lastRequest = 0;

/** A `dataProvider` that asks the worker, with the event `page-request`. The element is `this`. */
export function requestPage(this: HTMLElement, parameters: object, deliver: Deliver): void {
  const id = ++lastRequest;
  if (!waiting.has(this)) waiting.set(this, new Map());
  waiting.get(this)!.set(id, deliver);
  // The element may ask as soon as it has the provider, before the listeners of the same batch are in place.
  queueMicrotask(() => this.dispatchEvent(new CustomEvent('page-request', { detail: { ...parameters, id } })));
}

/** Answers a `page-request`. An answer for an element that has been re-created since is dropped. */
export function answerPage(element: HTMLElement, id: number, items: unknown[], size?: number): void {
  if (!Number.isInteger(id) || !Array.isArray(items)) {
    throw new TypeError('answerPage takes the id of a page-request, an array of rows, and the number of all rows.');
  }
  const deliver = waiting.get(element)?.get(id);
  waiting.get(element)?.delete(id);
  deliver?.(items, size);
}
