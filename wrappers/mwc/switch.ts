import { wrap } from 'worker-elements';

/** `mwc-switch`. In a form it gives a boolean. */
export class Switch extends wrap({
  tag: 'mwc-switch',
  configs: {
    selected: false,
    name: '',
    value: 'on',
    disabled: false,
    /** In a `Form`, it has to be on. */
    required: false,
    processing: false,
    ariaLabel: '',
    ariaLabelledBy: '',
  },
  // The element fires no event of its own.
  sync: { selected: 'click' },
  field: 'selected',
}) {
  click(): Promise<void> {
    return this.call('click');
  }
}
