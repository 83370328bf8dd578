import { nextFrame } from '../shared/next-frame.ts';

export interface SpPicker extends HTMLElement {
  updateComplete: Promise<boolean>;
  willManageSelection: boolean;
}

/** Bounds the wait for a picker that is kept busy, or that has no frames. */
const MAX_FRAMES = 8;

/** A picker meets its items, and drops a value that none of them has, some frames after its render. */
export async function pickerReady(picker: SpPicker): Promise<void> {
  const isBusy = (): boolean =>
    picker.willManageSelection ||
    [...picker.querySelectorAll('sp-menu-item')].some((item) => Reflect.get(item, 'willDispatchUpdate'));
  await picker.updateComplete;
  for (let frames = 0; frames < MAX_FRAMES && isBusy(); frames++) await nextFrame();
  await picker.updateComplete;
}
