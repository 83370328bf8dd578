import { event, wrap, type Component } from 'worker-elements';

/** `mwc-list`. Where `multi` is set, an index is a `Set` of them. */
export class List extends wrap({
  tag: 'mwc-list',
  configs: {
    multi: false,
    activatable: false,
    noninteractive: false,
    wrapFocus: false,
    rootTabbable: false,
    emptyMessage: undefined as string | undefined,
    itemRoles: null as string | null,
    innerRole: null as string | null,
    innerAriaLabel: null as string | null,
  },
  // Being synced, the list can tell its items which of their changes are the app's doing.
  sync: { multi: [] },
  events: {
    action: event<{ index: number }>(),
    selected: event<{ index: number | Set<number>; diff?: { added: number[]; removed: number[] } }>(),
    'items-updated': event(),
  },
}) {
  select(index: number | Set<number>): Promise<void> {
    return this.call('select', index);
  }
  toggle(index: number, force?: boolean): Promise<void> {
    return this.call('toggle', index, force);
  }
  focusItemAtIndex(index: number): Promise<void> {
    return this.call('focusItemAtIndex', index);
  }
  getFocusedItemIndex(): Promise<number> {
    return this.call('getFocusedItemIndex');
  }
  elementLayout(updateItems?: boolean): Promise<void> {
    return this.call('layout', updateItems);
  }
  index(): Promise<number | Set<number>> {
    return this.read('index');
  }
  selected(): Promise<Component | Component[] | null> {
    return this.read('selected');
  }
  /** The items that the user can choose. */
  elementItems(): Promise<Component[]> {
    return this.read('items');
  }
}
