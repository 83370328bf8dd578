import type { FieldProblem } from 'worker-elements/main';

/**
 * What mwc's text field, text area and select have in common. Showing an error takes two protected members: the public
 * way, `setCustomValidity()`, would make `checkValidity()` answer for an old value.
 */
interface MwcField extends HTMLElement {
  validity: ValidityState;
  validationMessage: string;
  isUiValid: boolean;
  formElement?: HTMLInputElement;
  mdcFoundation?: { setValid(isValid: boolean): void };
  addController(controller: { hostUpdate(): void }): void;
}

const isField = (element: HTMLElement): element is MwcField => 'isUiValid' in element;

/** The error that a field shows, and the `validationMessage` that the app had given it. */
const shown = new WeakMap<MwcField, { message: string; own: string }>();

function ownMessage(field: MwcField): string {
  const state = shown.get(field);
  return state?.message && state.message === field.validationMessage ? state.own : field.validationMessage;
}

export function validity(element: HTMLElement): FieldProblem | null | undefined {
  if (!isField(element)) return undefined;
  const { validity, formElement } = element;
  if (validity.valid) return null;
  const kind = Object.keys(validity).find((flag) => validity[flag as keyof ValidityState]) ?? 'customError';
  // mwc has no messages of its own, but the input inside has the browser's.
  const native = formElement?.validationMessage;
  return { kind, message: (formElement?.validity.customError && native) || ownMessage(element) || native };
}

export function showError(element: HTMLElement, message: string): boolean {
  if (!isField(element)) return false;
  if (!shown.has(element)) {
    // On blur a field shows its own verdict, which knows nothing of validators, nor of when the form shows errors.
    element.addEventListener('focusout', () => paint(element));
    // A select does so after each change of its value too.
    if (element.localName === 'mwc-select') element.addController({ hostUpdate: () => paint(element) });
  }
  const own = ownMessage(element);
  shown.set(element, { message, own });
  element.validationMessage = message || own;
  paint(element);
  return true;
}

function paint(field: MwcField): void {
  const isValid = !shown.get(field)!.message;
  field.isUiValid = isValid;
  field.mdcFoundation?.setValid(isValid);
}
