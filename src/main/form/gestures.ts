import { RESET_EVENT, SUBMIT_EVENT } from '../../protocol/form.ts';
import { eachNode, nodeOf, type PageNode } from '../page.ts';
import { notePointer } from './pointer.ts';

/** How long after a gesture a library may still submit the form in answer to it. Some do so from a timer. */
const ECHO_MS = 500;

const NOT_TEXT = /^(button|submit|reset|image|file|color)$/;

type Intent = 'submit' | 'reset';

/**
 * Turns Enter and clicks on buttons into one event for the worker. Some libraries submit a form by themselves, at once or
 * later, and some never do, so each gesture is answered here and the library's own attempt is absorbed.
 */
export function watchForm(node: PageNode): void {
  const form = node.element;
  let gesture: { time: number; button?: HTMLElement; told?: Intent } | undefined;

  function tell(intent: Intent, submitter?: Element | null): void {
    if (gesture && performance.now() - gesture.time > ECHO_MS) gesture = undefined;
    if (gesture?.told === intent) return void (gesture = undefined);
    if (gesture) gesture.told = intent;
    eachNode(node, ({ sync }) => sync?.pull());
    const detail = submitter && nodeOf(submitter) ? submitter : (gesture?.button ?? null);
    form.dispatchEvent(new CustomEvent(intent === 'submit' ? SUBMIT_EVENT : RESET_EVENT, { detail }));
  }

  function onNative(event: Event): void {
    if (event.target !== form) return;
    event.preventDefault();
    tell(event.type as Intent, (event as SubmitEvent).submitter);
  }

  /** The kit's elements between the event's origin and the form, unless another form is among them. */
  function pathOf(event: Event): HTMLElement[] {
    const path = event.composedPath() as HTMLElement[];
    const own = path.slice(0, path.indexOf(form)).filter((step) => nodeOf(step));
    return own.some((step) => step.localName === 'form') ? [] : own;
  }

  function begin(event: Event): void {
    const path = pathOf(event);
    if (event.type === 'keydown' && (event as KeyboardEvent).key !== 'Enter') return;
    // A library's own submission may be a click on a button that it has added for the purpose.
    if (!event.isTrusted && !nodeOf(event.target!)) return;
    if (event.type === 'click' && !event.isTrusted && !path.some(intentOf)) return;
    gesture = { time: performance.now(), button: event.type === 'click' ? path.find(intentOf) : defaultButton(node) };
  }

  function onClick(event: Event): void {
    const button = pathOf(event).find(intentOf);
    // A native button is the browser's business.
    if (!button?.localName.includes('-') || isDisabled(button) || event.defaultPrevented || gesture?.told) return;
    if (gesture) tell(intentOf(button)!, button);
  }

  function onKey(event: KeyboardEvent): void {
    const [origin] = event.composedPath();
    // Safari ends a composition before the Enter that commits it, and marks that key only by its code.
    if (event.key !== 'Enter' || event.isComposing || event.keyCode === 229 || event.defaultPrevented) return;
    if (!(origin instanceof HTMLInputElement) || NOT_TEXT.test(origin.type) || !pathOf(event).length) return;
    if (origin.ariaExpanded === 'true') return;
    event.preventDefault();
    if (!event.repeat && gesture && !gesture.told && !isDisabled(gesture.button)) tell('submit');
  }

  const listen = (type: string, listener: (event: never) => void, capture = false): void =>
    form.addEventListener(type, listener as EventListener, capture);
  listen('click', begin, true);
  listen('keydown', begin, true);
  listen('click', onClick);
  listen('keydown', onKey);
  listen('submit', onNative);
  listen('reset', onNative);
  listen('pointerdown', notePointer, true);
}

function intentOf(element: HTMLElement): Intent | undefined {
  const type = String((element as HTMLButtonElement).type ?? element.getAttribute('type')).toLowerCase();
  return type === 'submit' || type === 'reset' ? type : undefined;
}

const isDisabled = (button: HTMLElement | undefined): boolean =>
  !!button && ((button as HTMLButtonElement).disabled === true || button.matches(':disabled'));

/** The form's first submit button, which Enter stands for. */
function defaultButton(form: PageNode): HTMLElement | undefined {
  const all = Element.prototype.querySelectorAll.call(form.element, '*') as NodeListOf<HTMLElement>;
  return Array.prototype.find.call(all, (one: HTMLElement) => nodeOf(one) && intentOf(one) === 'submit') as
    HTMLElement | undefined;
}
