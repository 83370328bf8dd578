import { event, wrap, type AddonFunctionName, type Component, type Validity } from 'worker-elements';

/** `mwc-select`. Its items are `ListItem`s. A value that none of them has is kept, and shown when its item comes. */
export class Select extends wrap({
  tag: 'mwc-select',
  configs: {
    value: '',
    name: '',
    label: '',
    icon: '',
    helper: '',
    outlined: false,
    disabled: false,
    naturalMenuWidth: false,
    fixedMenuPosition: false,
    required: false,
    validationMessage: '',
    validateOnInitialRender: false,
    /** mwc calls it synchronously, so it has to be a function of an addon. */
    validityTransform: null as AddonFunctionName | null,
  },
  sync: { value: 'change' },
  field: 'value',
  events: {
    opened: event(),
    closed: event(),
    action: event<{ index: number }>(),
    selected: event<{ index: number }>(),
  },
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
  select(index: number): Promise<void> {
    return this.call('select', index);
  }
  /** Measures the label again, after the field has been out of sight. */
  elementLayout(updateItems?: boolean): Promise<void> {
    return this.call('layout', updateItems);
  }
  layoutOptions(): Promise<void> {
    return this.call('layoutOptions');
  }
  validity(): Promise<Validity> {
    return this.read('validity');
  }
  index(): Promise<number> {
    return this.read('index');
  }
  selected(): Promise<Component | null> {
    return this.read('selected');
  }
  elementItems(): Promise<Component[]> {
    return this.read('items');
  }
}
