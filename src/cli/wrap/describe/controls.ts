// Guesses, from names alone, what a user can change in an element. A wrong extra event is harmless: the page compares
// values before it sends anything. `overrides.json` corrects the rest.

import type { Config, Shape } from '../model.ts';
import { withDefault } from './members.ts';

const BUTTON = /-(button(-(icon|submit|reset))?|fab)$/;
const TOGGLE = /checkbox|radio|switch|toggle/;
/** These have a `value` that names them in their parent, or that they only display. */
const PART = /-(option|item|tab|panel|progress|meter|step|node|tag|chip)s?$|progress|-format-/;

/** These may have a `value` that says which of their children shows. */
const LAYOUT = /-(accordion|tabs?|menu|stepper|carousel|pagination|tree|grid|nav\w*)(-|$)/;

const EDIT_EVENT = /(^|[-:._])(input|change)$|[a-z](Input|Change)$/;
const OUTCOME_EVENT = /-(changed|selected)$/;
const OPEN_EVENT = /show|hide|open|clos|toggle|dismiss|present|expand|collaps|cancel/i;
/** For an element that documents none. */
const USUAL_OPEN_EVENTS = ['open', 'opened', 'close', 'closed', 'toggle'];
const SELECT_EVENT = /select|activat|interact/i;

const OPEN_STATE = /^(open|opened|isOpen|expanded|collapsed)$/;
const CHOICE_STATE = /^(value(Start|End)?|checked|indeterminate|selected(Index)?|active(Tab)?Index)$/;

const isBoolean = (config: Config | undefined): config is Config => !!config && /^boolean\b/.test(config.type);
const kebabCase = (name: string): string => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

export function recogniseControl(element: Shape, isFormAssociated: boolean): void {
  const { tag, configs } = element;
  const find = (property: string): Config | undefined => configs.find((config) => config.property === property);
  const has = (name: string): boolean => !!find(name) || element.methods.some(({ member }) => member === name);
  const events = element.events.map(({ name }) => name);
  const edits = events.filter((name) => EDIT_EVENT.test(name));
  const opens = events.filter((name) => OPEN_EVENT.test(name));

  const toggle = [find('checked'), TOGGLE.test(tag) ? find('selected') : undefined].find(isBoolean);
  const submits = /"submit"/i.test(find('type')?.type ?? '') && !/"text"/i.test(find('type')!.type);
  element.isButton = (BUTTON.test(tag) || submits) && !TOGGLE.test(tag) && !has('handler');
  const validates = has('checkValidity') || has('validity') || has('required');
  const announces = edits.length > 0 || events.includes('value-changed');
  // A radio button that is not checked by itself belongs to a group element, which is the field.
  const isPart = PART.test(tag) || (tag.endsWith('-radio') && !toggle);
  const isLoneToggle = !!toggle && TOGGLE.test(tag) && !tag.includes('radio');
  const isControl =
    !element.isButton &&
    (validates || (!isPart && (has('name') || isFormAssociated || isLoneToggle || (announces && !LAYOUT.test(tag)))));
  const field = isControl ? (toggle ?? find('value') ?? find('modelValue')) : undefined;
  // Such as `x-checkbox-changed`. With no prefix, it would be about one property.
  const outcomes = events.filter((name) => OUTCOME_EVENT.test(name) && name.split('-')[0] === tag.split('-')[0]);

  for (const config of configs) {
    const { name, property, type } = config;
    const notifying = events.filter((event) => event === `${kebabCase(property)}-changed`);
    let triggers: string[] = [];
    if (config === field)
      triggers = [...edits, ...outcomes, 'input', 'change', ...(toggle && !announces ? ['click'] : [])];
    else if (OPEN_STATE.test(property) && isBoolean(config))
      triggers = [...edits, ...(opens.length ? opens : USUAL_OPEN_EVENTS)];
    // A checkbox's `value` is a label for it, and a select's index would fight with its value.
    else if (
      CHOICE_STATE.test(property) &&
      (!field || property === 'indeterminate') &&
      !(property === 'value' && (toggle || isPart || element.isButton))
    ) {
      triggers = [...edits, ...events.filter((event) => SELECT_EVENT.test(event))];
    }
    // Whether it is valid is the form's to say, and what holds elements or functions cannot come back whole.
    const canReturn = config === field || (property !== 'invalid' && !type.includes('kit.'));
    if (canReturn && triggers.length + notifying.length) element.sync[name] = [...new Set([...triggers, ...notifying])];
  }

  if (field) makeField(element, field);
  if (element.isButton && !has('type')) {
    const type = '"button" | "reset" | "submit"';
    configs.push({ name: 'type', property: 'type', type, default: 'button', description: 'What it does in a `Form`.' });
  }
}

/** A form tells a checkbox from a text field by its default, so a field must have one. */
export function makeField(element: Shape, field: Config): void {
  element.field = field.name;
  // `wrap` gives every field a `name` config.
  element.methods = element.methods.filter(({ name }) => name !== 'name');
  if (field.default != null) return;
  const type = field.type.replace(/ \| undefined$/, '');
  const guesses = [isBoolean(field) ? false : '', []].map((value) => withDefault(type, value));
  const guess = guesses.find((one) => one.default !== undefined);
  if (guess && (field.default === undefined || isBoolean(field))) Object.assign(field, guess);
}
