// What native controls hold, where no single property gives or takes it.

const isMultiSelect = (element: Element, property: string): element is HTMLSelectElement =>
  property === 'value' && element instanceof HTMLSelectElement && element.multiple;

export function readValue(element: Element, property: string): unknown {
  if (isMultiSelect(element, property)) return Array.from(element.selectedOptions, (option) => option.value);
  return element[property as never];
}

/** Text such as half a number reads as `''`, so an element around the input sees no reason to pass an `''` on. */
export function clearUnreadable(element: Element): void {
  const box = element.shadowRoot?.querySelector('input');
  if (box?.validity.badInput) box.value = '';
}

/** Writes a list to a multiple select or a file input. False for any other write. */
export function writeList(element: Element, property: string, value: unknown): boolean {
  const list: unknown[] = Array.isArray(value) ? value : [];
  if (property === 'value' && element instanceof HTMLSelectElement && Array.isArray(value)) {
    // The write may come before `multiple` does, in the same batch.
    element.multiple = true;
    for (const option of element.options) option.selected = list.map(String).includes(option.value);
    return true;
  }
  if (property === 'files' && element instanceof HTMLInputElement) {
    const transfer = new DataTransfer();
    for (const file of list) transfer.items.add(file as File);
    element.type = 'file';
    element.files = transfer.files;
    return true;
  }
  return false;
}
