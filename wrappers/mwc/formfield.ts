import { wrap } from 'worker-elements';

/** `mwc-formfield`: the label of its one item, a `Checkbox`, a `Radio` or a `Switch`. */
export class Formfield extends wrap({
  tag: 'mwc-formfield',
  configs: { label: '', alignEnd: false, spaceBetween: false, nowrap: false },
  // Being synced, it can tell its item that a `click()` is the app's doing.
  sync: { label: [] },
}) {
  // A form puts its note straight after the control, which here is before the label.
  static override css = 'mwc-formfield > .we-field-error { order: 1; margin-inline-start: 1em }';

  click(): Promise<void> {
    return this.call('click');
  }
}
