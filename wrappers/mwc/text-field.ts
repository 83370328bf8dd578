import { wrap, type AddonFunctionName, type Validity } from 'worker-elements';

export type TextFieldType =
  | 'text'
  | 'search'
  | 'tel'
  | 'url'
  | 'email'
  | 'password'
  | 'date'
  | 'month'
  | 'week'
  | 'time'
  | 'datetime-local'
  | 'number'
  | 'color';

/** `mwc-textfield`. */
export class TextField extends wrap({
  tag: 'mwc-textfield',
  configs: {
    value: '',
    name: '',
    type: 'text' as TextFieldType,
    label: '',
    placeholder: '',
    prefix: '',
    suffix: '',
    icon: '',
    iconTrailing: '',
    helper: '',
    helperPersistent: false,
    charCounter: false as boolean | 'external' | 'internal',
    outlined: false,
    endAligned: false,
    disabled: false,
    readOnly: false,
    inputMode: undefined as 'text' | 'numeric' | 'decimal' | 'tel' | 'search' | 'email' | 'url' | 'none' | undefined,
    autocapitalize: '',
    size: null as number | null,
    required: false,
    minLength: -1,
    maxLength: -1,
    pattern: '',
    min: '' as number | string,
    max: '' as number | string,
    step: null as number | 'any' | null,
    validationMessage: '',
    autoValidate: false,
    validateOnInitialRender: false,
    /** mwc calls it synchronously, so it has to be a function of an addon. */
    validityTransform: null as AddonFunctionName | null,
  },
  sync: { value: ['input', 'change'] },
  field: 'value',
}) {
  checkValidity(): Promise<boolean> {
    return this.call('checkValidity');
  }
  reportValidity(): Promise<boolean> {
    return this.call('reportValidity');
  }
  setCustomValidity(message: string): Promise<void> {
    return this.call('setCustomValidity', message);
  }
  select(): Promise<void> {
    return this.call('select');
  }
  setSelectionRange(start: number, end: number, direction?: 'forward' | 'backward' | 'none'): Promise<void> {
    return this.call('setSelectionRange', start, end, direction);
  }
  /** Measures the label again, after the field has been out of sight. */
  elementLayout(): Promise<void> {
    return this.call('layout');
  }
  validity(): Promise<Validity> {
    return this.read('validity');
  }
  willValidate(): Promise<boolean> {
    return this.read('willValidate');
  }
  selectionStart(): Promise<number | null> {
    return this.read('selectionStart');
  }
  selectionEnd(): Promise<number | null> {
    return this.read('selectionEnd');
  }
}
