/** The behaviour that animates the items of a list. */
export const ANIMATE = '&animate';

export type AnimateInput =
  /** How many milliseconds a change takes. */
  | [kind: 'duration', duration: number]
  /** The children of `host` are about to change. Those that are `leaving` stay in the DOM, and are to fade out. */
  | [kind: 'change', host: number, leaving: number[]]
  /** Follows the change, as a call, and gives an {@link AnimateOutcome}. */
  | [kind: 'wait'];

/** `true` if all has come to rest. If a newer change has taken over instead, the leaving nodes that are out of sight. */
export type AnimateOutcome = true | number[];
