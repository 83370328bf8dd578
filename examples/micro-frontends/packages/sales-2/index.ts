import { formatMoney, type Currency } from '@example/money';
import { Component, event } from 'worker-elements';

/** Sales by product, as bars. Since version 1, `totals` has become `series`, and a product can be picked. */
export default class Sales extends Component.with({
  cls: 'sales-2',
  series: [] as readonly { product: string; euros: number }[],
  currency: 'EUR' as Currency,
}).emits({ pick: event<{ product: string }>() }) {
  // Class CSS belongs to the whole page, so each major version has names of its own.
  static override css = `
    .sales-2 button { display: grid; grid-template-columns: 1fr auto; gap: 0.25rem; width: 100%; padding: 0.55rem 0; border: 0; background: none; color: inherit; font: inherit; text-align: start; cursor: pointer }
    .sales-2 button:hover { color: var(--accent) }
    .sales-2-bar { grid-column: 1 / -1; height: 0.5rem; border-radius: 0.25rem; background: var(--accent) }`;

  constructor() {
    super();
    this.onDom('click', ({ flag }) => flag && this.fire('pick', { product: flag }));
  }

  afterSetSeries() {
    this.#draw();
  }

  afterSetCurrency() {
    this.#draw();
  }

  #draw() {
    const sorted = this.series.toSorted((a, b) => b.euros - a.euros);
    const bars = sorted.map(({ product, euros }) => ({
      tag: 'button',
      key: product,
      flag: product,
      cn: [
        { tag: 'span', text: `${product} ` },
        { tag: 'span', text: formatMoney(euros, this.currency) },
        { tag: 'span', cls: 'sales-2-bar', style: { width: `${(100 * euros) / (sorted[0]!.euros || 1)}%` } },
      ],
    }));
    this.vdom = { cn: bars };
  }
}
