export interface MwcFormfield extends HTMLElement {
  label: string;
  input: HTMLElement | null;
}

/** A form field names its control only when the label changes, which misses a control that loads or is added later. */
export function nameLateControl(field: MwcFormfield): void {
  field.shadowRoot!.addEventListener('slotchange', () => {
    const { input, label } = field;
    if (input && label && !input.ariaLabel) input.setAttribute('aria-label', label);
  });
}
