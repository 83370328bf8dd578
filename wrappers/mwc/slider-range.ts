import { event, wrap } from 'worker-elements';
import { sliderConfigs } from './slider-configs.ts';

/** `mwc-slider-range`. It has two values, so it is not a form field. */
export class SliderRange extends wrap({
  tag: 'mwc-slider-range',
  configs: { ...sliderConfigs, valueStart: 0, valueEnd: 0 },
  sync: { valueStart: ['input', 'change'], valueEnd: ['input', 'change'] },
  events: {
    /** `thumb` is 1 for the start and 2 for the end. */
    input: event<{ value: number; thumb: 1 | 2 }>(),
    change: event<{ value: number; thumb: 1 | 2 }>(),
  },
}) {
  /** Measures the track again, after its size has changed. */
  elementLayout(skipUpdateUI?: boolean): Promise<void> {
    return this.call('layout', skipUpdateUI);
  }
}
