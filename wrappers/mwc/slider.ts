import { wrap } from 'worker-elements';
import { sliderConfigs } from './slider-configs.ts';

/** `mwc-slider`. In a form it gives a number. */
export class Slider extends wrap({
  tag: 'mwc-slider',
  configs: { ...sliderConfigs, value: 0 },
  sync: { value: ['input', 'change'] },
  field: 'value',
}) {
  /** Measures the track again, after its size has changed. */
  elementLayout(skipUpdateUI?: boolean): Promise<void> {
    return this.call('layout', skipUpdateUI);
  }
}
