const notes = new WeakMap<HTMLElement, HTMLElement>();

export const hasSlot = (element: HTMLElement, name: string): boolean =>
  !!element.shadowRoot?.querySelector(`slot[name="${name}"]`);

/** Shows a message in one of an element's slots, or takes it away for `''`. The help text there is left as it is. */
export function slotError(
  element: HTMLElement,
  message: string,
  slot: string,
  style: { color: string; font?: string },
): void {
  let note = notes.get(element);
  if (!message) return note?.remove();
  if (!note) {
    notes.set(element, (note = document.createElement('div')));
    note.slot = slot;
    note.className = 'we-slotted-error';
    Object.assign(note.style, style);
  }
  note.textContent = message;
  element.append(note);
}

const tints = new Map<string, CSSStyleSheet>();

/** Applies declarations to an element while it is invalid. A sheet of its own leaves the app's inline styles alone. */
export function tint({ shadowRoot }: HTMLElement, isInvalid: boolean, declarations: string): void {
  let sheet = tints.get(declarations);
  if (!sheet) {
    tints.set(declarations, (sheet = new CSSStyleSheet()));
    sheet.replaceSync(`:host { ${declarations} }`);
  }
  const sheets = shadowRoot!.adoptedStyleSheets;
  if (sheets.includes(sheet) === isInvalid) return;
  shadowRoot!.adoptedStyleSheets = isInvalid ? [...sheets, sheet] : sheets.filter((other) => other !== sheet);
}
