import { wrap } from 'worker-elements';

/** `mwc-checkbox`. In a form it gives a boolean, and several with one name give the list of their values. */
export class Checkbox extends wrap({
  tag: 'mwc-checkbox',
  configs: {
    checked: false,
    indeterminate: false,
    name: '',
    value: 'on',
    disabled: false,
    /** In a `Form`, it or another of its name has to be ticked. */
    required: false,
    reducedTouchTarget: false,
    ariaLabel: undefined as string | undefined,
    ariaLabelledBy: undefined as string | undefined,
    ariaDescribedBy: undefined as string | undefined,
  },
  sync: { checked: 'change', indeterminate: 'change' },
  field: 'checked',
}) {
  click(): Promise<void> {
    return this.call('click');
  }
}
