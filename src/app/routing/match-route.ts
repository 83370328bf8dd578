/** What stood for each `:name` of a route, and the query's parameters. What a `*` matched is under `*`. */
export type RouteParams = Record<string, string>;

const stepsOf = (path: string): string[] => path.split('/').filter(Boolean);

function decoded(step: string): string {
  try {
    return decodeURIComponent(step);
  } catch {
    // A stray percent sign in an address that someone typed.
    return step;
  }
}

/** Whether a route is an address as it stands. */
export const isPlainRoute = (route: string): boolean => !/[:*]/.test(route);

/**
 * The route that fits an address best. A route also fits the addresses below it, so that `shop` stays active for
 * `shop/cart`. The longer route wins, then the one with more fixed words. `*` fits whatever is left, and loses to all.
 */
export function bestRoute<Target>(
  path: string,
  routes: (readonly [route: string | undefined, target: Target])[],
): { target: Target; params: RouteParams } | undefined {
  const [location, ...query] = path.split('?');
  const steps = stepsOf(location!).map(decoded);
  let best: { target: Target; params: RouteParams; score: number } | undefined;

  for (const [route, target] of routes) {
    if (route === undefined) continue;
    const pattern = stepsOf(route);
    const params = [...new URLSearchParams(query.join('?'))];
    let score = 0;
    const fits = pattern.every((part, index) => {
      const step = steps[index];
      if (part === '*') params.push([part, steps.slice(index).join('/')]);
      else if (part.startsWith(':') && step !== undefined) params.push([part.slice(1), step]);
      else if (part !== step) return false;
      score += part === '*' ? -1 : part.startsWith(':') ? 100 : 101;
      return step !== undefined;
    });
    const isMatch = fits && (pattern.length > 0 || !steps.length);
    if (isMatch && score > (best?.score ?? -Infinity)) best = { target, params: Object.fromEntries(params), score };
  }
  return best;
}
