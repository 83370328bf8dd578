import type { Addon } from 'worker-elements/main';
import { nextFrame } from '../shared/next-frame.ts';

/** Stencil's tree-shakable build has no `componentOnReady()`. It renders a change by the next frame. */
function ready(element: HTMLElement & { setFocus?(): unknown }): Promise<unknown> | undefined {
  // The element itself takes no focus, so `focus()` would do nothing.
  if (element.setFocus && !Object.hasOwn(element, 'focus')) {
    element.focus = (options) => {
      const box = element.querySelector<HTMLElement>('input:not([type=hidden]), textarea');
      if (element.tabIndex >= 0) HTMLElement.prototype.focus.call(element, options);
      else if (box) box.focus(options);
      else element.setFocus!();
    };
  }
  return 'componentOnReady' in element || 'updateComplete' in element ? undefined : nextFrame();
}

/** Hooks for any library that is built with Stencil. Spread them into its addon. */
export const stencilHooks: Pick<Addon, 'ready'> = { ready };
