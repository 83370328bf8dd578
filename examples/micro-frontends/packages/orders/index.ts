import { formatMoney, type Currency } from '@example/money';
import { Container, event, item } from 'worker-elements';
import { Button } from 'worker-elements/wrappers/mwc';

export interface Order {
  id: string;
  product: string;
  city: string;
  euros: number;
  isShipped: boolean;
}

/** A list of orders beside the one that is open. It changes nothing itself, and knows no addresses: it asks its parent. */
export default class Orders extends Container.with({
  cls: 'orders-1',
  orders: [] as readonly Order[],
  openId: '',
  currency: 'EUR' as Currency,
}).emits({ open: event<{ id: string }>(), ship: event<{ id: string }>() }) {
  static override css = `
    .orders-1 { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(18rem, 100%), 1fr)); gap: 1.5rem }
    .orders-1-row { display: flex; gap: 0.75rem; width: 100%; padding: 0.75rem; border: 0; border-radius: 8px; background: none; color: inherit; font: inherit; text-align: start; cursor: pointer }
    .orders-1-row:hover { background: var(--tint) }
    .orders-1-row[aria-current] { background: var(--accent-tint) }
    .orders-1-row > :last-child { margin-inline-start: auto; color: var(--muted); white-space: nowrap }
    .orders-1-detail { display: grid; gap: 1rem; align-content: start; justify-items: start; padding: 1.25rem; border-radius: 12px; background: var(--tint) }`;

  afterSetOrders() {
    this.#draw();
  }

  afterSetOpenId() {
    this.#draw();
  }

  afterSetCurrency() {
    this.#draw();
  }

  #draw() {
    if (!this.items.length) this.#build();
    const open = this.orders.find(({ id }) => id === this.openId);
    const missing = this.openId ? `There is no order ${this.openId}` : 'Choose an order';
    const facts = open && { Product: open.product, To: open.city, Total: formatMoney(open.euros, this.currency) };
    const rows = this.orders.map(({ id, product, isShipped }) => ({
      tag: 'button',
      cls: 'orders-1-row',
      key: id,
      flag: id,
      'aria-current': id === this.openId ? 'true' : undefined,
      cn: [`${id} · ${product} `, { tag: 'span', text: isShipped ? 'Shipped' : 'To ship' }],
    }));
    const terms = Object.entries(facts ?? {}).flatMap(([term, text]) => [
      { tag: 'dt', text: term },
      { tag: 'dd', text },
    ]);

    this.getReference('rows')!.vdom = { cn: rows };
    this.getReference('facts')!.vdom = { tag: 'dl', cn: terms };
    this.getReference('title')!.changeVdomRootKey('text', open ? `Order ${open.id}` : missing);
    this.getReference<Button>('ship')!.set({ hidden: !open || open.isShipped });
  }

  #build() {
    const ship = () => {
      this.fire('ship', { id: this.openId });
      // The button is about to go, and would take the focus with it.
      return this.getReference('title')!.focus();
    };
    this.items = [
      item(Container, {
        reference: 'rows',
        domListeners: { click: ({ flag }) => flag && this.fire('open', { id: flag }) },
      }),
      item(Container, {
        cls: 'orders-1-detail',
        items: [
          { reference: 'title', vdom: { tag: 'h2', tabIndex: -1 } },
          { reference: 'facts', vdom: { tag: 'dl' } },
          { module: Button, reference: 'ship', label: 'Mark as shipped', unelevated: true, handler: ship },
        ],
      }),
    ];
  }
}
