import { wrap } from 'worker-elements';
import { itemConfigs, itemSync, withItemContent } from './list-item-base.ts';

/** `mwc-list-item`, an entry of a `List`, a `Select` or a `Menu`. */
export class ListItem extends withItemContent(wrap({ tag: 'mwc-list-item', configs: itemConfigs, sync: itemSync })) {}
