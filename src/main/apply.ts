import { kitError, unpackError } from '../protocol/errors.ts';
import { ADOPT, CALL, CREATE, MOVE, PING, READY, REMOVE, REPORT, ROOT, SETTLE, WRITE } from '../protocol/operations.ts';
import type { ToPage } from '../protocol/operations.ts';
import { answer } from '../protocol/remote.ts';
import { createNode, writeNode } from './elements.ts';
import { interaction } from './loading.ts';
import { eachNode, type Page } from './page.ts';
import { commit, settle, settled, touch } from './progress.ts';
import { finishBuilding, move, remove } from './tree.ts';

export function applyOperation(page: Page, operation: ToPage): void {
  const { nodes } = page;
  switch (operation[0]) {
    case CREATE: {
      const [, id, facets, tag, parent, before] = operation;
      return createNode(page, id, facets, tag, nodes.get(parent)!, before);
    }
    case WRITE:
      return writeNode(nodes.get(operation[1])!, operation[2]);
    case MOVE: {
      const [, id, parent, before] = operation;
      const node = nodes.get(id)!;
      finishBuilding(page);
      touch(node.parent!, true);
      const wasConnected = node.element.isConnected;
      move(node, nodes.get(parent)!, before ? nodes.get(before) : undefined);
      return wasConnected ? touch(node) : eachNode(node, touch);
    }
    case REMOVE: {
      const node = nodes.get(operation[1])!;
      finishBuilding(page);
      touch(node.parent!, true);
      return remove(node);
    }
    case CALL:
      commit(page);
      if (operation[3] !== SETTLE && interaction) return interaction.receiveCall(page, operation);
      return answer(page.send, operation[1], () => {
        if (operation[3] === SETTLE) return settled(nodes.get(operation[2] as number));
        throw kitError('load-failed', 'The page could not load the rest of the kit.');
      });
    case READY:
      commit(page);
      return page.onReady(operation[1] ? Promise.reject(unpackError(operation[1])) : settle(nodes.get(ROOT)!));
    case ADOPT:
      return adopt(page, operation[1]);
    case REPORT:
      return page.report(unpackError(operation[1]));
    case PING:
      return page.onPing?.();
  }
}

/** A constructed sheet, unlike a style element, needs no `unsafe-inline`. */
function adopt(page: Page, css: string): void {
  const root = page.nodes.get(ROOT)!.element.getRootNode();
  const scope = root instanceof ShadowRoot ? root : document;
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css);
  scope.adoptedStyleSheets = [...scope.adoptedStyleSheets, sheet];
  page.signal.addEventListener('abort', () => {
    scope.adoptedStyleSheets = scope.adoptedStyleSheets.filter((other) => other !== sheet);
  });
}
