import type { Order } from '@example/orders';
import { Controller, type RouteParams } from 'worker-elements';

/** Turns the packages' events into addresses and data. Bindings take the data back to them as configs. */
export class ShellController extends Controller.with({ routes: { orders: 'onOrders', 'orders/:id': 'onOrders' } }) {
  get #orders() {
    return this.getModel().getData<Order[]>('orders');
  }

  onOrders({ id = '' }: RouteParams) {
    this.getModel().setData({ openId: id });
  }

  onOpen({ id }: { id: string }) {
    this.router.navigate(`orders/${encodeURIComponent(id)}`);
  }

  onShip({ id }: { id: string }) {
    this.getModel().setData({ orders: this.#orders.map((one) => (one.id === id ? { ...one, isShipped: true } : one)) });
  }

  onPick({ product }: { product: string }) {
    const latest = this.#orders.find((order) => order.product === product);
    if (latest) this.onOpen(latest);
  }

  onSwitchCurrency() {
    this.getModel().setData({ currency: this.getModel().getData('currency') === 'EUR' ? 'USD' : 'EUR' });
  }
}
