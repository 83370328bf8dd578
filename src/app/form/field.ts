import { isBlank, sameValue } from '../../protocol/same-value.ts';
import { report } from '../window/report.ts';
import { fieldStates, PRISTINE, type ErrorMessages, type FieldState, type Validator } from '../wrap/field.ts';
import type { FormValues } from '../wrap/field.ts';
import type { Control } from './control.ts';
import { gather, isToggle, spread } from './field-value.ts';
import { watchReads, type Path } from './paths.ts';
import { Run } from './run.ts';

/** What a field needs of its form. */
export interface FieldHost {
  values(): FormValues;
  messages(): ErrorMessages | undefined;
  translate(message: string, name: string): string;
  /** The field's state may have changed. */
  changed(field: Field): void;
}

/** How much of a field is checked: its constraints alone, its validator too once typing pauses, or all at once. */
export type Urgency = 'constraints' | 'debounced' | 'now';

const isShown = (control: Control): boolean => control.isShown;

/** One name in a form: a control, or a group of them, with its state and its errors. */
export class Field implements FieldState {
  name = '';
  /** Empty for a field with no name, which is validated but has no place in the values. */
  path: Path = [];
  controls: Control[] = [];
  touched = false;
  /** Whether its error is shown. */
  isTelling = false;
  /** The error from its constraints or its validator. */
  ownError: string | undefined;
  schemaError: string | undefined;
  /** The error that the app has set. */
  appError: string | undefined;
  /** The dotted paths that its validator has read. Missing until the field has been used. */
  reads: Set<string> | undefined;
  readonly run = new Run();
  /** Ends the pause before the validator, while there is one. */
  skipDelay: (() => void) | undefined;

  readonly #host: FieldHost;
  #published = PRISTINE;
  /** The message for the constraint that was last found broken. */
  #broken: string | undefined;

  constructor(host: FieldHost) {
    this.#host = host;
  }

  get enabled(): Control[] {
    return this.controls.filter((control) => !control.isDisabled);
  }

  get isList(): boolean {
    return this.controls.length > 1 || this.name.endsWith('[]');
  }

  get value(): unknown {
    const { enabled } = this;
    return enabled.length ? gather(enabled, this.isList) : undefined;
  }

  set value(value: unknown) {
    spread(this.controls, this.isList, value);
  }

  get dirty(): boolean {
    return this.controls.some(
      ({ value, initial }) => !sameValue(value, initial) && !(isBlank(value) && isBlank(initial)),
    );
  }

  get fieldError(): string | undefined {
    const error = this.appError ?? this.ownError ?? this.schemaError;
    return error && this.enabled.length ? this.#host.translate(error, this.name) : undefined;
  }

  get valid(): boolean {
    return !this.fieldError;
  }

  get validating(): boolean {
    return !!this.run.done;
  }

  check(urgency: Urgency): void {
    this.run.start(
      (signal) => this.#check(urgency, signal),
      () => this.#host.changed(this),
    );
    this.#host.changed(this);
  }

  /** Tells whether the elements now judge the value otherwise than at the last check. */
  async reviewConstraints(): Promise<boolean> {
    // The form finds out which controls there are at the end of the tick.
    await Promise.resolve();
    const broken = await this.#brokenConstraint(this.enabled.filter(isShown)).catch(() => this.#broken);
    return this.enabled.every(isShown) && broken !== this.#broken;
  }

  async #check(urgency: Urgency, signal: AbortSignal): Promise<void> {
    const { enabled, value } = this;
    const reads = new Set<string>();
    if (urgency !== 'constraints') this.reads = reads;
    const owner = enabled.find((control) => control.isWrapper && control.get('validator'));
    const pause = urgency === 'debounced' && this.#pause((owner?.get('validatorDelay') as number) || 0, signal);
    const broken = await this.#brokenConstraint(urgency === 'constraints' ? enabled.filter(isShown) : enabled);
    if (signal.aborted) return;

    // An old verdict says nothing about the new value.
    this.ownError = this.#broken = broken;
    this.#host.changed(this);
    if (urgency === 'constraints' || broken || !owner) return;

    await pause;
    if (signal.aborted) return;
    let verdict: unknown;
    try {
      const values = watchReads(this.#host.values(), reads);
      verdict = await (owner.get('validator') as Validator<unknown>).call(owner.component, value, { values, signal });
    } catch (error) {
      if (signal.aborted) return;
      report(error, owner.component);
      verdict = this.#message(owner, 'unchecked', 'This value could not be checked. Try again.');
    }
    if (!signal.aborted) this.ownError = typeof verdict === 'string' ? verdict || undefined : undefined;
  }

  #pause(delay: number, signal: AbortSignal): Promise<void> | undefined {
    if (!delay) return;
    return new Promise((resolve) => {
      const end = (): void => {
        clearTimeout(timer);
        if (this.skipDelay === end) this.skipDelay = undefined;
        resolve();
      };
      const timer = setTimeout((this.skipDelay = end), delay);
      signal.addEventListener('abort', end);
    });
  }

  async #brokenConstraint(controls: Control[]): Promise<string | undefined> {
    const { value, isList } = this;
    const isGroup = controls.some(isToggle) && isList;
    const isMissing = controls.some((control) => control.get('required')) && (isBlank(value) || value === false);
    const problems = await Promise.all(controls.map((control) => control.check(isMissing, isGroup)));
    const index = problems.findIndex(Boolean);
    const problem = problems[index];
    return problem ? this.#message(controls[index]!, problem.kind, problem.message!) : undefined;
  }

  #message(control: Control, kind: string, message: string): string {
    const own = control.get('errorMessages') as ErrorMessages | undefined;
    const custom = own?.[kind as keyof ErrorMessages] ?? this.#host.messages()?.[kind as keyof ErrorMessages];
    return (
      (typeof custom === 'function' ? custom({ field: control.component, value: this.value, message }) : custom) ||
      message
    );
  }

  /** Brings the page and the listeners up to date. */
  publish(): void {
    const { dirty, touched, valid, validating, fieldError, controls } = this;
    // A group has one message, below its last member.
    for (const control of controls) control.show((this.isTelling && control === controls.at(-1) && fieldError) || '');
    const state = { dirty, touched, valid, validating, fieldError };
    if (sameValue(state, this.#published)) return;
    this.#published = state;
    for (const { isWrapper, component } of controls) if (isWrapper) component.fire('stateChange', state);
  }

  /** Takes the controls that have its name, and tells whether they are others than before. */
  adopt(controls: Control[]): boolean {
    const isSame = controls.length === this.controls.length && controls.every((one, at) => one === this.controls[at]);
    this.controls = controls;
    for (const { isWrapper, component } of controls) {
      const earlier = isWrapper && fieldStates.get(component);
      if (earlier instanceof Field && earlier.#host !== this.#host) {
        const { touched, isTelling, ownError, appError, reads } = earlier;
        Object.assign(this, { touched, isTelling, ownError, appError, reads });
        earlier.controls.find((control) => control.component === component)?.release();
      }
      if (isWrapper) fieldStates.set(component, this);
    }
    return !isSame;
  }

  makePristine(): void {
    this.touched = this.isTelling = false;
    this.ownError = this.schemaError = this.appError = this.reads = undefined;
  }
}
