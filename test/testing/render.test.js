import { expect } from 'chai';
import { Container, create, Form } from 'worker-elements';
import { mwc } from 'worker-elements/addons/mwc';
import { render } from 'worker-elements/testing';
import { Button, TextField } from 'worker-elements/wrappers/mwc';
import { type } from '../harness/input.js';
import { rejection, until } from '../harness/launch.js';

describe('render()', () => {
  it('lets a test hold a component and its element, with a real channel between them', async () => {
    const field = create(TextField, { name: 'name', required: true });
    const button = create(Button, { label: 'Greet', handler: () => (button.label = `Hello ${field.value}`) });
    const { view, root, elementOf, settled, stop } = await render(create(Form, { items: [field, button] }), {
      addons: [mwc],
    });
    expect((await view.validate()).valid).to.equal(false);
    await type('Ada');
    elementOf(button).click();
    expect(button.label).to.equal('Greet');
    await settled();
    expect([elementOf(button).label, view.values]).to.eql(['Hello Ada', { name: 'Ada' }]);
    stop();
    expect(root.isConnected).to.equal(false);
    await until(() => field.destroyed);
  });

  it('passes on what a handler throws, a view that cannot be made, and a component that is not there', async () => {
    const { view, elementOf, settled, stop } = await render({ domListeners: { click: () => JSON.parse('{') } });
    elementOf(view).click();
    expect((await rejection(settled())).name).to.equal('SyntaxError');
    await settled();
    expect(() => elementOf(create(Container))).to.throw('not on the page');
    stop();
    expect((await rejection(render({ hiden: true }))).code).to.equal('unknown-config');
  });
});
