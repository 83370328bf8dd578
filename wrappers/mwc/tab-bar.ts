import { event, wrap } from 'worker-elements';

/** `mwc-tab-bar`. Its items are `Tab`s. */
export class TabBar extends wrap({
  tag: 'mwc-tab-bar',
  configs: { activeIndex: 0 },
  sync: { activeIndex: 'MDCTabBar:activated' },
  events: { 'MDCTabBar:activated': event<{ index: number }>() },
}) {
  scrollIndexIntoView(index: number): Promise<void> {
    return this.call('scrollIndexIntoView', index);
  }
}
