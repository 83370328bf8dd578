import type { Component } from '../component/component.ts';
import { VIEW } from '../component/view.ts';
import { CONFIGS, type Declaring } from '../config/config-table.ts';
import { bestRoute, isPlainRoute } from '../routing/match-route.ts';
import { routerOf, type Router } from '../routing/router.ts';
import type { Connection } from '../window/connection.ts';
import type { Cards } from './cards.ts';

const routeOf = (item: Component): string | undefined => item.tab?.route;

/** Keeps a card layout and its window's address in step, if any of its items has a route. */
export class CardRoutes {
  readonly #cards: Cards;
  #router: Router | undefined;
  #unsubscribe: (() => void) | undefined;
  /** For each route, the last address that led to it. Its tab leads back there, parameters and all. */
  readonly #lastPaths = new Map<string | undefined, string>();
  /** The item for an address that names none. */
  #defaultIndex = 0;
  #isFollowing = false;

  constructor(cards: Cards) {
    this.#cards = cards;
  }

  /** Runs before the layout is rendered, so that a deep link neither shows nor loads any other item first. */
  follow(connection: Connection): void {
    if (!this.#cards.items.some((item) => routeOf(item) !== undefined)) return;
    const router = routerOf(connection.window);
    if (router !== this.#router) {
      this.stop();
      this.#router = router;
      this.#defaultIndex = this.#cards.activeIndex;
      this.#unsubscribe = router.on('change', () => this.#cards.mounted && this.#apply());
    }
    this.#apply();
  }

  stop(): void {
    this.#unsubscribe?.();
    this.#router = undefined;
  }

  /** Routes may have come with the items. */
  itemsChanged(): void {
    const { connection } = this.#cards[VIEW];
    const match = this.#match();
    if (connection && (!this.#router || (match && !this.#lastPaths.has(routeOf(match.target)))))
      this.follow(connection);
  }

  activated(item: Component, previous: Component | undefined): void {
    const route = routeOf(item);
    if (this.#isFollowing || !this.#cards.mounted || route === undefined || this.#match()?.target === item) return;
    // A lazy view that has taken its stand-in's place is the same destination.
    if (previous && routeOf(previous) === route) return;
    const path = this.#lastPaths.get(route) ?? (isPlainRoute(route) ? route : undefined);
    // An item that takes the place of one that has gone is no step that the user could go back from.
    if (path !== undefined) this.#router?.navigate(path, { replace: !!previous?.destroyed });
  }

  #match(): ReturnType<typeof bestRoute<Component>> {
    return (
      this.#router &&
      bestRoute(
        this.#router.path,
        this.#cards.items.map((item) => [routeOf(item), item]),
      )
    );
  }

  #apply(): void {
    const cards = this.#cards;
    const { path } = this.#router!;
    if (this.#isBeside(path)) return;
    const match = this.#match();
    if (!match && !this.#isAboveAllRoutes(path)) return cards.fire('unknownRoute', { path });
    const index = match ? cards.items.indexOf(match.target) : this.#defaultIndex;

    const item = cards.items[index];
    if (match) {
      this.#lastPaths.set(routeOf(item!), path);
      const takesParams = item![VIEW].isStandIn || (item!.constructor as Declaring)[CONFIGS]!.has('routeParams');
      if (takesParams) item!.set({ routeParams: match.params } as object);
    }
    this.#isFollowing = true;
    try {
      cards.activeIndex = index;
    } finally {
      this.#isFollowing = false;
    }
    if (match) cards.fire('route', { item, path, params: match.params });
  }

  /** Such as `shop`, for a layout with the routes `shop/list` and `shop/cart`; or no address at all. */
  #isAboveAllRoutes(path: string): boolean {
    return !path || this.#cards.items.every((item) => routeOf(item)?.startsWith(`${path}/`) ?? true);
  }

  /** The address leads away from a layout inside another, which is about to leave the page. */
  #isBeside(path: string): boolean {
    for (let step = this.#cards as Component | undefined; step; step = step.parent) {
      const route = routeOf(step);
      if (route !== undefined && !bestRoute(path, [[route, step]])) return true;
    }
    return false;
  }
}
