/**
 * A GET of `/gate/<token>` is answered once the same address has had a POST. With a synchronous request, a test can
 * keep a worker blocked for exactly as long as it needs.
 */
export function gateRoute() {
  const gates = new Map();
  return async (context, next) => {
    if (!context.path.startsWith('/gate/')) return next();
    if (!gates.has(context.path)) {
      const gate = {};
      gate.opened = new Promise((resolve) => (gate.open = resolve));
      gates.set(context.path, gate);
    }
    const gate = gates.get(context.path);
    if (context.method === 'POST') gate.open();
    await gate.opened;
    context.status = 204;
  };
}
