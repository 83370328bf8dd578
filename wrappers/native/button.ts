import { clickable, wrap } from 'worker-elements';

/** A native `button`. Unlike the element, it does not submit a form unless its `type` says so. */
export class Button extends clickable(
  wrap({ tag: 'button', configs: { type: 'submit' as 'button' | 'submit' | 'reset', disabled: false } }),
).with({ type: 'button', text: '' }) {
  afterSetText(text: string): void {
    this.changeVdomRootKey('text', text);
  }
}
