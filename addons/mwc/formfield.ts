export interface MwcFormfield extends HTMLElement {
  label: string;
  input: HTMLElement | null;
}

const watched = new WeakSet<MwcFormfield>();

/** A form field names its control only when the label changes, which misses a control that loads or is added later. */
export function watchFormfield(field: MwcFormfield): void {
  if (watched.has(field)) return;
  watched.add(field);
  field.shadowRoot!.addEventListener('slotchange', () => {
    const { input, label } = field;
    if (input && label && !input.ariaLabel) input.setAttribute('aria-label', label);
  });
}
