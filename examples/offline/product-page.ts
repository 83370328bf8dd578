import { Component, Container, create, Form, item, type RouteParams } from 'worker-elements';
import { Button, TextField } from 'worker-elements/wrappers/mwc';
import { backLink, picture, products, type Product } from './products.ts';

function details(product: Product) {
  const note = create(Component, { vdom: { tag: 'p', cls: 'muted', attrs: { role: 'status' } } });
  const order = item(Form, {
    cls: 'stack',
    items: [
      { vdom: { tag: 'h2', text: product.name } },
      { vdom: { tag: 'p', cls: 'muted', text: product.about } },
      { vdom: { tag: 'strong', text: `€${product.price}` } },
      { module: TextField, name: 'engraving', label: 'Free engraving', outlined: true, maxLength: 24 },
      { module: Button, type: 'submit', label: 'Add to cart', unelevated: true },
      note,
    ],
    listeners: { submit: () => note.changeVdomRootKey('text', 'Added. This is an example, so nothing was ordered.') },
  });
  return item(Container, { cls: 'card columns', items: [{ vdom: picture(product) }, order] });
}

export default class ProductPage extends Container.with({ cls: 'stack', routeParams: {} as RouteParams }) {
  afterSetRouteParams({ id }: RouteParams) {
    const product = products.find((product) => product.id === id);
    this.items = [{ vdom: backLink }, product ? details(product) : { vdom: { tag: 'p', text: 'No such product.' } }];
  }
}
