import type { Configurable } from './configurable.ts';

/** Fires one type of event. One that a listener causes waits its turn, so that every listener hears all in order. */
export class OrderedEvents {
  readonly #owner: Configurable;
  readonly #type: string;
  readonly #events: object[] = [];

  constructor(owner: Configurable, type: string) {
    this.#owner = owner;
    this.#type = type;
  }

  /** How many there have been since the first that is still being fired, that one included. */
  get count(): number {
    return this.#events.length;
  }

  fire(event: object): void {
    if (this.#events.push(event) > 1) return;
    for (const waiting of this.#events) this.#owner.fire(this.#type, waiting);
    this.#events.length = 0;
  }
}
