import { SYNC } from '../../protocol/facets.ts';
import { FORM, type FieldProblem, type FormInput } from '../../protocol/form.ts';
import type { Component } from '../component/component.ts';
import { markWrite } from '../component/echo.ts';
import { REVEAL } from '../component/tree-changes.ts';
import { VIEW } from '../component/view.ts';
import { copyData } from '../config/copy-data.ts';
import type { Snapshot } from '../vdom/types.ts';
import { connections } from '../window/connection.ts';
import { FIELD } from '../wrap/field.ts';
import { callStandIn } from './stand-in.ts';

type Members = Record<string | symbol, unknown>;

/** One element that a form reads: a field's wrapper, or a native control in some component's vdom. */
export class Control {
  readonly component: Component;
  readonly node: number;
  readonly isWrapper: boolean;
  /** The config, or the key of the vdom, that holds the value. */
  readonly property: string;
  /** Its node in the component's latest snapshot, then the nodes around that. */
  path: Snapshot[];
  initial: unknown;
  /** It was enabled when the running submission began, and so is part of it, even if the app has disabled it since. */
  isHeld = false;
  /** The error that the element has been told to show. */
  #message: string | undefined;
  readonly release: () => void;

  constructor(component: Component, path: Snapshot[]) {
    this.component = component;
    this.path = path;
    const { snapshot } = this;
    this.node = snapshot.node;
    this.isWrapper = FIELD in component && snapshot.node === component[VIEW].node;
    this.property = this.isWrapper ? (component[FIELD as never] as string) : Object.keys(snapshot.facets[SYNC]!)[0]!;
    this.initial = copyData(this.value);
    this.release = component.on('mount', () => this.show(this.#message ?? '', true));
  }

  get snapshot(): Snapshot {
    return this.path[0]!;
  }

  /** A config of a wrapper, or a property or attribute of a native control. */
  get(name: string): unknown {
    const { source } = this.snapshot;
    if (!this.isWrapper) return source![name] ?? source!.attrs?.[name] ?? source!.props?.[name];
    return (this.component as unknown as Members)[name] ?? this.component.attrs?.[name];
  }

  get value(): unknown {
    if (this.isWrapper) return this.get(this.property) ?? null;
    const empty = this.property === 'checked' ? false : this.property === 'files' || this.get('multiple') ? [] : '';
    return this.get(this.property) ?? empty;
  }

  set value(value: unknown) {
    const view = this.component[VIEW];
    if (this.isWrapper) (this.component as unknown as Members)[this.property] = value;
    else {
      const { source, facets } = this.snapshot;
      source![this.property] = facets[this.property] = value;
      if (markWrite(facets, this.property, true, view.connection)) view.resend(this.node, this.property);
    }
  }

  /** The type of a native input, or what the tag says of a library's element. */
  get type(): unknown {
    return /-(radio|number|integer)(-|$)/.exec(this.snapshot.tag)?.[1] ?? this.get('type');
  }

  get isDisabled(): boolean {
    for (let step = this.component.parent; step; step = step.parent) {
      const { tag, disabled } = step[VIEW].vdom;
      if (tag === 'fieldset' && disabled) return true;
    }
    return !!this.get('disabled') || this.path.some(({ tag, source }) => tag === 'fieldset' && source!.disabled);
  }

  /** Disabled for the time of a submission. Its element then finds any value valid. */
  get isLocked(): boolean {
    return this.isHeld && this.isDisabled;
  }

  get isShown(): boolean {
    return this.component.mounted && this.#absent().length === 0;
  }

  /** Asks the element for a broken constraint. One that is out of the DOM or locked is stood in for. */
  async check(isMissing: boolean, isGroup: boolean): Promise<FieldProblem | null> {
    const input: FormInput = ['check', isMissing, isGroup];
    const { connection } = this.component[VIEW];
    try {
      if (this.isShown && !this.isLocked)
        return (await connection!.caller.call(this.node, FORM, [input])) as FieldProblem | null;
    } catch (error) {
      if ((error as { code?: string }).code !== 'not-mounted') throw error;
    }
    const window = connections.get(this.component.window);
    const owner = this.isWrapper ? this.component[VIEW] : this.snapshot;
    return window ? ((await callStandIn(window, owner, input)) as FieldProblem | null) : null;
  }

  show(message: string, isNewElement = false): void {
    if (message === this.#message && !isNewElement) return;
    this.#message = message;
    if (this.isShown) this.component[VIEW].connection!.write(this.node, FORM, ['show', message] satisfies FormInput);
  }

  /** Brings the element into view, whatever hides it, and gives it focus. */
  async focus(): Promise<void> {
    const absent = this.#absent();
    for (const { source } of absent) source!.removeDom = false;
    if (absent.length) this.component.update();

    for (let step: Component | undefined = this.component; step; step = step.parent) {
      ((step.parent as Members | undefined)?.[REVEAL] as ((item: Component) => void) | undefined)?.call(
        step.parent,
        step,
      );
      step.hidden = false;
      if (step[VIEW].vdom.removeDom) step.mount();
    }
    this.show(this.#message ?? '', absent.length > 0);
    await this.component[VIEW].connection?.caller.call(this.node, 'focus');
  }

  /** The nodes of its component's own vdom that keep it out of the DOM. */
  #absent(): Snapshot[] {
    return this.path.slice(0, -1).filter(({ absent }) => absent);
  }
}
