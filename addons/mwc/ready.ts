import { watchFormfield, type MwcFormfield } from './formfield.ts';
import { selectReady, type MwcSelect } from './select.ts';
import { fitSlider, type MwcSlider } from './slider.ts';

/** Brings an element's inner state up to date with the last write. For most, Lit's own promise is enough. */
export function ready(element: HTMLElement): Promise<unknown> | undefined {
  const tag = element.localName;
  if (!element.shadowRoot) return undefined;
  if (tag === 'mwc-select') return selectReady(element as MwcSelect);
  if (tag.startsWith('mwc-slider')) fitSlider(element as MwcSlider);
  if (tag === 'mwc-formfield') watchFormfield(element as MwcFormfield);
  return undefined;
}
