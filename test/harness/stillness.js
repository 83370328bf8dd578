import { until } from './launch.js';

const frame = () => new Promise(requestAnimationFrame);

/** Takes every animation that has an end to that end, in shadow roots too. Tells whether there was one. */
export function finishAnimations() {
  const roots = [document];
  for (const root of roots)
    for (const { shadowRoot } of root.querySelectorAll('*')) if (shadowRoot) roots.push(shadowRoot);
  const running = roots
    .flatMap((root) => root.getAnimations())
    .filter(({ playState, effect }) => playState === 'running' && effect.getComputedTiming().endTime < Infinity);
  for (const animation of running) animation.finish();
  return running.length > 0;
}

export function isOnTop(element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return width > 0 && element.contains(document.elementFromPoint(x + width / 2, y + height / 2));
}

/** Waits until an element can be clicked. While a menu unfolds, the button may go down on an item and up beside it. */
export function untilStill(element) {
  const place = () => JSON.stringify(element.getBoundingClientRect());
  return until(async () => {
    finishAnimations();
    const before = place();
    await frame().then(frame);
    return !finishAnimations() && isOnTop(element) && place() === before;
  }, `<${element.localName}> can be clicked`);
}
