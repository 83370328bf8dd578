import { event, wrap } from 'worker-elements';
import { Tab, TABS_CHANGE } from './tab.ts';

/** `mwc-tab-bar`. Its items are `Tab`s. */
export class TabBar extends wrap({
  tag: 'mwc-tab-bar',
  configs: { activeIndex: 0 },
  sync: { activeIndex: 'MDCTabBar:activated' },
  events: { 'MDCTabBar:activated': event<{ index: number }>() },
}) {
  #isRealigning = false;

  constructor() {
    super();
    this.on(TABS_CHANGE, () => void this.#realign());
  }

  scrollIndexIntoView(index: number): Promise<void> {
    return this.call('scrollIndexIntoView', index);
  }

  /** mwc activates a tab only when the index changes, so it overlooks tabs that come or go. */
  async #realign(): Promise<void> {
    if (this.#isRealigning) return;
    this.#isRealigning = true;
    // A package that fails to load is reported by the page.
    await Promise.allSettled([this.settled()]);
    this.#isRealigning = false;
    const tabs = this.items.filter((item): item is Tab => item instanceof Tab && item.mounted);
    if (!tabs.length) return;
    await Promise.allSettled([
      this.call('requestUpdate', 'activeIndex', -1),
      ...tabs.map((tab, index) => (index === this.activeIndex ? tab.activate() : tab.deactivate())),
    ]);
  }
}
