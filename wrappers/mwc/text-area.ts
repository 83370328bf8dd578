import { wrap } from 'worker-elements';
import { textConfigs, withTextMethods } from './text-box.ts';

/** `mwc-textarea`. It ignores `type`, `pattern`, the numeric limits, and the icons and affixes. */
export class TextArea extends withTextMethods(
  wrap({
    tag: 'mwc-textarea',
    configs: { ...textConfigs, rows: 2, cols: 20 },
    sync: { value: ['input', 'change'] },
    field: 'value',
  }),
) {}
