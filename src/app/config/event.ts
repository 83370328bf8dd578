import type { EventType } from './types.ts';

/** Declares the type of what an event carries: a DOM event's `detail` in `wrap()`, or the data in `.emits()`. */
export const event = <Data = unknown>(): EventType<Data> => ({});
