import { wrap } from 'worker-elements';
import { controlItemConfigs, itemSync, withItemContent } from './list-item-base.ts';

/** `mwc-check-list-item`, for a `List` with `multi`. With a `name`, a form treats it as a checkbox. */
export class CheckListItem extends withItemContent(
  wrap({ tag: 'mwc-check-list-item', configs: controlItemConfigs, sync: itemSync, field: 'selected' }),
) {}
