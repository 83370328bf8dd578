import { formatMoney, type Currency } from '@example/money';
import { Component } from 'worker-elements';

/** Sales by product, as a table. */
export default class Sales extends Component.with({
  cls: 'sales-1',
  /** Euros, by product. */
  totals: {} as Record<string, number>,
  currency: 'EUR' as Currency,
}) {
  // Class CSS belongs to the whole page, so each major version has names of its own.
  static override css = `
    .sales-1 { width: 100%; border-collapse: collapse }
    .sales-1 :is(th, td) { padding: 0.875rem 0; border-bottom: 1px solid var(--line); font-weight: 400; text-align: start }
    .sales-1 td { text-align: end }`;

  afterSetTotals() {
    this.#draw();
  }

  afterSetCurrency() {
    this.#draw();
  }

  #draw() {
    const rows = Object.entries(this.totals).map(([product, euros]) => ({
      tag: 'tr',
      cn: [
        { tag: 'th', scope: 'row', text: product },
        { tag: 'td', text: formatMoney(euros, this.currency) },
      ],
    }));
    this.vdom = { tag: 'table', cn: [{ tag: 'tbody', cn: rows }] };
  }
}
