import type { AddonFunctionName } from 'worker-elements';

/** What both sliders have. */
export const sliderConfigs = {
  min: 0,
  max: 100,
  step: 1,
  name: '',
  disabled: false,
  discrete: false,
  withTickMarks: false,
  ariaLabel: undefined as string | undefined,
  ariaLabelledBy: undefined as string | undefined,
  ariaDescribedBy: undefined as string | undefined,
  /** mwc calls these two synchronously, so they have to be functions of an addon. */
  valueToAriaTextTransform: null as AddonFunctionName | null,
  valueToValueIndicatorTransform: undefined as AddonFunctionName | undefined,
};
