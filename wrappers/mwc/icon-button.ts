import { clickable, wrap } from 'worker-elements';

/** `mwc-icon-button`. An item, such as an `svg`, takes the place of `icon`. */
export class IconButton extends clickable(
  wrap({
    tag: 'mwc-icon-button',
    configs: {
      icon: '',
      /** What a screen reader says. Without it, that is the icon's name. */
      ariaLabel: undefined as string | undefined,
      ariaHasPopup: undefined as 'true' | 'false' | 'menu' | 'listbox' | 'tree' | 'grid' | 'dialog' | undefined,
      disabled: false,
    },
  }),
) {
  click(): Promise<void> {
    return this.call('click');
  }
}
