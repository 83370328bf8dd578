// What a form does with the elements of a library that has no addon.
import { expect } from 'chai';
import { click } from '../harness/input.js';
import { launchForm } from '../harness/launch-form.js';

/** It worked out its validity before it had a value. */
class LaggingField extends HTMLElement {
  validity = { valid: false, valueMissing: true };
  required = false;
  value = '';
}
customElements.define('lagging-field', LaggingField);
customElements.define(
  'capital-button',
  class extends HTMLElement {
    type = 'Submit';
  },
);

describe('a form of unknown elements', () => {
  it('does not believe that a value is missing from a field that has one', async () => {
    const app = await launchForm(({ wrap }) => {
      const module = wrap({ tag: 'lagging-field', configs: { value: '', required: false }, field: 'value' });
      return { items: [{ module, name: 'text', required: true }] };
    });
    expect((await app.validate()).errors).to.eql({ text: 'This field is required.' });
    await app.act(({ $ }) => void ($.form.values = { text: 'a' }));
    expect((await app.validate()).errors).to.eql({});
  });

  it('is submitted by a button whose type has a capital', async () => {
    const app = await launchForm(() => ({ items: [{ id: 'go', vdom: { tag: 'capital-button', text: 'Go' } }] }));
    await click(app.find('#go'));
    expect(await app.until(({ $ }) => $.submits[0])).to.eql({ values: {}, submitter: 'go' });
  });
});
