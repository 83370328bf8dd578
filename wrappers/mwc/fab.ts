import { clickable, wrap } from 'worker-elements';

/** `mwc-fab`, the floating action button. An item with `slot: 'icon'` takes the place of `icon`. */
export class Fab extends clickable(
  wrap({
    tag: 'mwc-fab',
    configs: {
      icon: '',
      /** Shown when `extended`, and always read by screen readers. */
      label: '',
      mini: false,
      extended: false,
      exited: false,
      showIconAtEnd: false,
      reducedTouchTarget: false,
      disabled: false,
    },
  }),
) {
  click(): Promise<void> {
    return this.call('click');
  }
}
