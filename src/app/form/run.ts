/** Work of which only the newest attempt counts. Starting one aborts the one before. */
export class Run {
  /** Settles when the attempt ends or is aborted, even if its work ignores the signal. Missing while idle. */
  done: Promise<void> | undefined;
  #controller: AbortController | undefined;

  /** `onEnd` runs when the attempt is over, unless it has been aborted. */
  start(work: (signal: AbortSignal) => Promise<void>, onEnd: () => void): void {
    this.abort();
    const { signal } = (this.#controller = new AbortController());
    this.done = new Promise<void>((resolve, reject) => {
      signal.addEventListener('abort', () => resolve());
      work(signal).then(resolve, reject);
    }).finally(() => {
      if (signal.aborted) return;
      this.done = this.#controller = undefined;
      onEnd();
    });
    // Only `validate()` has someone to tell. The page reports a library that fails to load by itself.
    this.done.catch(() => {});
  }

  abort(): void {
    this.#controller?.abort();
    this.done = this.#controller = undefined;
  }
}
