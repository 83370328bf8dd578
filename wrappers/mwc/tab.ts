import { clickable, event, wrap, type Rect } from 'worker-elements';

/** `mwc-tab`. With `hasImageIcon`, an item with `slot: 'icon'` takes the place of `icon`. */
export class Tab extends clickable(
  wrap({
    tag: 'mwc-tab',
    configs: {
      label: '',
      icon: '',
      hasImageIcon: false,
      indicatorIcon: '',
      isFadingIndicator: false,
      isMinWidthIndicator: false,
      minWidth: false,
      stacked: false,
      focusOnActivate: true,
    },
    events: { 'MDCTab:interacted': event<{ tabId: string }>() },
  }),
) {
  active(): Promise<boolean> {
    return this.read('active');
  }
  /** For a tab with no bar. In a bar, set its `activeIndex`. */
  activate(previousIndicator?: Rect): Promise<void> {
    return this.call('activate', previousIndicator);
  }
  deactivate(): Promise<void> {
    return this.call('deactivate');
  }
  computeDimensions(): Promise<Record<'rootLeft' | 'rootRight' | 'contentLeft' | 'contentRight', number>> {
    return this.call('computeDimensions');
  }
  async computeIndicatorClientRect(): Promise<Rect> {
    return (await this.call<{ toJSON(): Rect }>('computeIndicatorClientRect')).toJSON();
  }
}
