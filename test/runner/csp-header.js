/** Serves any file asked for with `?csp=<policy>` under that Content Security Policy. */
export function cspHeader() {
  return async (context, next) => {
    await next();
    const policy = context.URL.searchParams.get('csp');
    if (!policy) return;

    context.set('Content-Security-Policy', policy);
    // The server adds a script of its own to every page, and a strict policy would report it as the test's violation.
    if (context.response.is('html') && typeof context.body === 'string') {
      context.body = context.body.replace(/<!-- injected by web-dev-server -->\s*<script[^>]*><\/script>/, '');
    }
  };
}
