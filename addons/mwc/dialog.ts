/** mwc's dialog closes on any Escape that reaches the document, also on one meant for an open menu or select inside. */
export function leaveEscapeToMenus(dialog: HTMLElement): void {
  let menu: Node | undefined;
  let isForMenu = false;
  dialog.addEventListener('opening', ({ target }) => (menu = target === dialog ? undefined : (target as Node)));
  dialog.addEventListener('closing', () => (menu = undefined));
  // Decided on the key's way in: by the time it comes back out, the menu has closed. One that was removed never said so.
  dialog.addEventListener('keydown', ({ key }) => (isForMenu = key === 'Escape' && !!menu?.isConnected), true);
  dialog.addEventListener('keydown', (event) => {
    if (!isForMenu) return;
    menu = undefined;
    event.stopPropagation();
  });
}
