interface MwcTab extends HTMLElement {
  updateComplete: Promise<boolean>;
  activate(): void;
  deactivate(): void;
}

export interface MwcTabBar extends HTMLElement {
  activeIndex: number;
  updateComplete: Promise<boolean>;
  requestUpdate(name: string, oldValue: unknown): void;
}

/** mwc activates a tab only when the index changes, so it overlooks tabs that come, go or move. */
export function followTabs(bar: MwcTabBar): void {
  const tabs = (): MwcTab[] => [...bar.children].filter((child): child is MwcTab => 'activate' in child);

  async function realign(): Promise<void> {
    await Promise.all([bar, ...tabs()].map((element) => element.updateComplete));
    // The bar remembers which index it activated last, and that may have had no tab then.
    bar.requestUpdate('activeIndex', -1);
    for (const [index, tab] of tabs().entries()) {
      await tab.updateComplete;
      if (index === bar.activeIndex) tab.activate();
      else tab.deactivate();
    }
  }
  bar.shadowRoot!.addEventListener('slotchange', () => void realign());
}
