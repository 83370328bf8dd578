import { wrap } from 'worker-elements';

/** `mwc-radio`. In a form, those with one name give the value of the chosen one, or `null`. */
export class Radio extends wrap({
  tag: 'mwc-radio',
  configs: {
    checked: false,
    name: '',
    value: 'on',
    disabled: false,
    /** In a `Form`, one of its name has to be chosen. */
    required: false,
    /** Groups it with those of its name in other shadow roots. */
    global: false,
    reducedTouchTarget: false,
    formElementTabIndex: 0,
    ariaLabel: undefined as string | undefined,
    ariaLabelledBy: undefined as string | undefined,
  },
  sync: { checked: 'change' },
  field: 'checked',
}) {
  click(): Promise<void> {
    return this.call('click');
  }
}
