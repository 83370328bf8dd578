const borrowed = new WeakMap<HTMLElement, { message: string; own: unknown }>();

/** The text that the app itself has given an element's error property. */
function ownErrorText(element: HTMLElement, property: string): unknown {
  const state = borrowed.get(element);
  const current: unknown = Reflect.get(element, property);
  return state?.message && state.message === current ? state.own : current;
}

/** Puts a message in an element's error property. For `''`, the app's own text comes back. */
export function setErrorText(element: HTMLElement, property: string, message: string): void {
  const own = ownErrorText(element, property);
  borrowed.set(element, { message, own });
  Reflect.set(element, property, message || own);
}
