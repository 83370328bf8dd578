// The runner marks every response as cacheable once all middleware has run, so this waits until the headers are sent.
function forbidCaching(response) {
  const writeHead = response.writeHead.bind(response);
  response.writeHead = (...args) => {
    response.setHeader('Cache-Control', 'no-store');
    return writeHead(...args);
  };
}

/** `/flaky/<token>/<path>` answers 503 the first time that a token is asked for, and from then on serves `<path>`. */
export function flakyRoute() {
  const seen = new Set();

  return async (context, next) => {
    const [, token, url] = /^\/flaky\/([^/]+)(\/.*)$/.exec(context.url) ?? [];
    if (!token) return next();
    forbidCaching(context.res);

    if (seen.has(token)) {
      context.url = url;
      return next();
    }
    seen.add(token);
    context.status = 503;
  };
}
