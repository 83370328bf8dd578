/** The behaviour that does the page's share of forms. */
export const FORM = '&form';

/** What the behaviour fires at a form element, once for each gesture. */
export const SUBMIT_EVENT = 'we-submit';
export const RESET_EVENT = 'we-reset';

export type FormInput =
  /** Makes an element a form. */
  | [kind: 'form']
  /** Shows a field's error, or clears it. */
  | [kind: 'show', message: string]
  /** Asks for a {@link FieldProblem}. Whether a required value is missing is the worker's to say: it sees whole groups. */
  | [kind: 'check', isMissing: boolean, isGroup: boolean];

/** A constraint that a field's element finds broken. */
export interface FieldProblem {
  /** The `ValidityState` flag, such as `valueMissing`. */
  kind: string;
  /** The element's own words. The kit supplies some if there are none. */
  message?: string;
}
