import { event, wrap, type Component } from 'worker-elements';

export type MenuCorner = `${'TOP' | 'BOTTOM'}_${'START' | 'END' | 'LEFT' | 'RIGHT'}`;

/**
 * `mwc-menu`. Its items are `ListItem`s. Unless it is `fixed`, mwc places it within its nearest positioned ancestor,
 * which should fit the anchor.
 */
export class Menu extends wrap({
  tag: 'mwc-menu',
  configs: {
    open: false,
    /** The component at which the menu opens. */
    anchor: null as Component | null,
    /** The anchor's corner at which the menu opens. */
    corner: 'TOP_START' as MenuCorner,
    /** The menu's own side that is put there. */
    menuCorner: 'START' as 'START' | 'END',
    x: null as number | null,
    y: null as number | null,
    absolute: false,
    fixed: false,
    fullwidth: false,
    quick: false,
    multi: false,
    activatable: false,
    forceGroupSelection: false,
    stayOpenOnBodyClick: false,
    wrapFocus: false,
    defaultFocus: 'LIST_ROOT' as 'NONE' | 'LIST_ROOT' | 'FIRST_ITEM' | 'LAST_ITEM',
    innerRole: 'menu' as 'menu' | 'listbox',
    innerAriaLabel: null as string | null,
  },
  sync: { open: ['opened', 'closing', 'closed'] },
  events: {
    /** The user has chosen an item. */
    action: event<{ index: number }>(),
    selected: event<{ index: number | Set<number>; diff?: { added: number[]; removed: number[] } }>(),
    opening: event<null>(),
    opened: event<null>(),
    closing: event<null>(),
    closed: event<null>(),
  },
}) {
  show(): Promise<void> {
    return this.call('show');
  }
  close(): Promise<void> {
    return this.call('close');
  }
  select(index: number | Set<number>): Promise<void> {
    return this.call('select', index);
  }
  getFocusedItemIndex(): Promise<number> {
    return this.call('getFocusedItemIndex');
  }
  focusItemAtIndex(index: number): Promise<void> {
    return this.call('focusItemAtIndex', index);
  }
  elementLayout(updateItems = true): Promise<void> {
    return this.call('layout', updateItems);
  }
  /** The items that can be chosen, which are those that an index counts. */
  elementItems(): Promise<Component[]> {
    return this.read('items');
  }
  index(): Promise<number | Set<number>> {
    return this.read('index');
  }
  selected(): Promise<Component | Component[] | null> {
    return this.read('selected');
  }
}
