export interface MwcSlider extends HTMLElement {
  min: number;
  max: number;
  step: number;
  valueStart?: number;
  valueEnd: number;
  isUpdatePending: boolean;
  mdcFoundation?: { min: number; max: number; value: number; valueStart: number; layout(): void };
}

/**
 * Runs between a write and its render. A slider judges new values by its old limits, and breaks for good on one that
 * does not fit at the start. This fits them to the new limits, as a native slider would.
 */
export function fitSlider(slider: MwcSlider): void {
  const { min, max, step, mdcFoundation } = slider;
  // With limits that make no sense, mwc's own error says what is wrong.
  if (!slider.isUpdatePending || !(min < max && step > 0)) return;

  const stepsTo = (value: number): number => +((value - min) / step).toFixed(6);
  const fit = (value: number): number => {
    const steps = Math.max(0, Math.min(Math.round(stepsTo(value)) || 0, Math.floor(stepsTo(max))));
    return steps === stepsTo(value) ? +value : +(min + steps * step).toPrecision(15);
  };
  const value = (slider.valueEnd = fit(slider.valueEnd));
  if (slider.valueStart !== undefined) slider.valueStart = Math.min(fit(slider.valueStart), value);
  // Its setters would each check one number against the old state of the others.
  const state = { min, max, value, valueStart: slider.valueStart ?? min };
  if (!mdcFoundation || Object.entries(state).every(([key, number]) => mdcFoundation[key as 'min'] === number)) return;
  Object.assign(mdcFoundation, state).layout();
}
