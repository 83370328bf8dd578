import { clickable, wrap } from 'worker-elements';

/** `mwc-button`. An item with `slot: 'icon'` or `slot: 'trailingIcon'` takes the place of `icon`. */
export class Button extends clickable(
  wrap({
    tag: 'mwc-button',
    configs: {
      label: '',
      /** A name from the Material Icons font, which the page has to load. */
      icon: '',
      trailingIcon: false,
      raised: false,
      unelevated: false,
      outlined: false,
      dense: false,
      fullwidth: false,
      expandContent: false,
      disabled: false,
      ariaHasPopup: undefined as 'true' | 'false' | 'menu' | 'listbox' | 'tree' | 'grid' | 'dialog' | undefined,
      /** What it does in a `Form`. */
      type: 'button' as 'button' | 'submit' | 'reset',
    },
  }),
) {
  click(): Promise<void> {
    return this.call('click');
  }
}
