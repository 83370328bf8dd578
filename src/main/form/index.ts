import type { FormInput } from '../../protocol/form.ts';
import { nodeOf } from '../page.ts';
import { checkField } from './check-field.ts';
import { watchForm } from './gestures.ts';
import { addLiveRegion, showError } from './show-error.ts';

/** The behaviour that does the page's share of forms. */
export default function form(element: Element, input: FormInput): unknown {
  const node = nodeOf(element)!;
  if (input[0] === 'form') {
    watchForm(node);
    return addLiveRegion(node);
  }
  return input[0] === 'show' ? showError(node, input[1]) : checkField(node, input[1], input[2]);
}
