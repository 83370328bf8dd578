// What the three list items share.

import { clickable, type ClickConfigs, type Component, type Configured } from 'worker-elements';

export type ListItemGraphic = 'avatar' | 'icon' | 'medium' | 'large' | 'control' | null;

export const itemConfigs = {
  value: '',
  selected: false,
  activated: false,
  disabled: false,
  noninteractive: false,
  group: null as string | null,
  tabindex: -1,
  /** Shows the item with `slot: 'secondary'` as a second line. */
  twoline: false,
  /** Shows the item with `slot: 'graphic'`, at this size. */
  graphic: null as ListItemGraphic,
  multipleGraphics: false,
  /** Shows the item with `slot: 'meta'`. */
  hasMeta: false,
};

export const controlItemConfigs = /* @__PURE__ */ Object.assign({}, itemConfigs, {
  graphic: 'control' as ListItemGraphic,
  /** Puts the control before the text. */
  left: false,
  /** In a `Form`, it or another of its name has to be selected. */
  required: false,
});

/** The element fires this event after each change too, whoever made it. */
export const itemSync = { selected: 'request-selected', activated: 'request-selected' };

export interface ItemContent extends ClickConfigs {
  text: string;
}

/** Adds `text`, which the element takes as a child, and `handler`. */
export function withItemContent<Class extends new () => Component>(Base: Class): Configured<Class, ItemContent> {
  class Item extends clickable(Base as unknown as typeof Component).with({ text: '' }) {
    afterSetText(text: string): void {
      this.changeVdomRootKey('text', text);
    }
  }
  return Item as never;
}
