import { wrap } from 'worker-elements';
import { controlItemConfigs, itemSync, withItemContent } from './list-item-base.ts';

/** `mwc-radio-list-item`, which needs a `group`. With a `name`, a form treats it as a radio button. */
export class RadioListItem extends withItemContent(
  wrap({ tag: 'mwc-radio-list-item', configs: controlItemConfigs, sync: itemSync, field: 'selected' }),
) {}
