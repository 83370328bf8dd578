let press: Promise<unknown> | undefined;

/** Resolves when a pointer that is down in a form has been let go. */
export const pointerReleased = (): Promise<unknown> | undefined => press;

export function notePointer(): void {
  const released = new AbortController();
  press ??= new Promise((resolve) => {
    // A menu that the browser opens swallows the release, so the next thing the user does ends the wait too.
    for (const type of ['pointerup', 'pointercancel', 'contextmenu', 'keydown', 'input', 'blur']) {
      addEventListener(type, resolve, { capture: type !== 'blur', signal: released.signal });
    }
  }).then(() => {
    released.abort();
    press = undefined;
  });
}
