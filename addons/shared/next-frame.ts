/** Resolves in the next frame. A hidden tab has none, and a call must not wait until it is shown again. */
export function nextFrame(): Promise<void> {
  if (document.hidden) return Promise.resolve();
  return new Promise((resolve) => {
    const done = (): void => resolve(document.removeEventListener('visibilitychange', done));
    document.addEventListener('visibilitychange', done);
    requestAnimationFrame(done);
  });
}
