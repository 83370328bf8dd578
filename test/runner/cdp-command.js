/**
 * Sends a DevTools protocol command to the test's page and returns its result. Chromium only.
 *
 *     await executeServerCommand('cdp', { method: 'HeapProfiler.collectGarbage' });
 */
export function cdpCommand() {
  // One session for each page, since a setting made through a session ends with it.
  const sessions = new WeakMap();

  return {
    name: 'cdp-command',
    async executeCommand({ command, payload, session: { browser, id } }) {
      if (command !== 'cdp') return undefined;
      if (browser.name !== 'Chromium') throw new Error(`${browser.name} does not speak the DevTools protocol.`);

      const page = browser.getPage(id);
      if (!sessions.has(page)) sessions.set(page, page.createCDPSession());
      const session = await sessions.get(page);
      return session.send(payload.method, payload.params);
    },
  };
}
