// What a text field and a text area share. In mwc the one extends the other.

import type { AddonFunctionName, Component, Extended, Validity } from 'worker-elements';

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

export const textConfigs = {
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
};

export interface TextMethods {
  checkValidity(): Promise<boolean>;
  reportValidity(): Promise<boolean>;
  setCustomValidity(message: string): Promise<void>;
  select(): Promise<void>;
  setSelectionRange(start: number, end: number, direction?: 'forward' | 'backward' | 'none'): Promise<void>;
  /** Measures the label again, after the field has been out of sight. */
  elementLayout(): Promise<void>;
  validity(): Promise<Validity>;
  willValidate(): Promise<boolean>;
  selectionStart(): Promise<number | null>;
  selectionEnd(): Promise<number | null>;
}

export function withTextMethods<Class extends new () => Component>(Base: Class): Extended<Class, TextMethods> {
  class TextBox extends (Base as new () => Component) implements TextMethods {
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
  return TextBox as never;
}
