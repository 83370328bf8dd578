import { wrap } from 'worker-elements';
import { textConfigs, withTextMethods } from './text-box.ts';

/** `mwc-textfield`. */
export class TextField extends withTextMethods(
  wrap({ tag: 'mwc-textfield', configs: textConfigs, sync: { value: ['input', 'change'] }, field: 'value' }),
) {}
