import { leaveEscapeToMenus } from './dialog.ts';
import { nameLateControl } from './formfield.ts';
import { selectReady, type MwcSelect } from './select.ts';
import { fitSlider, type MwcSlider } from './slider.ts';
import { followTabs } from './tab-bar.ts';

/** What an element needs once, by tag. */
const preparations: Record<string, (element: never) => void> = {
  'mwc-dialog': leaveEscapeToMenus,
  'mwc-formfield': nameLateControl,
  'mwc-tab-bar': followTabs,
};
const prepared = new WeakSet<HTMLElement>();

/** Brings an element's inner state up to date with the last write. For most, Lit's own promise is enough. */
export function ready(element: HTMLElement): Promise<unknown> | undefined {
  const tag = element.localName;
  if (!element.shadowRoot) return undefined;
  if (tag === 'mwc-select') return selectReady(element as MwcSelect);
  if (tag.startsWith('mwc-slider')) fitSlider(element as MwcSlider);
  if (preparations[tag] && !prepared.has(element)) {
    prepared.add(element);
    preparations[tag](element as never);
  }
  return undefined;
}
