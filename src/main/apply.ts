import { unpackError } from '../protocol/errors.ts';
import { ADOPT, CALL, CREATE, MOVE, READY, REMOVE, REPORT, ROOT, WRITE, type ToPage } from '../protocol/operations.ts';
import { receiveCall } from './calls.ts';
import { createNode, writeNode } from './elements.ts';
import { eachNode, type Page } from './page.ts';
import { commit, settle, touch } from './progress.ts';
import { finishBuilding, move, remove } from './tree.ts';

/** Applies a batch from the worker. An operation that throws is reported, and the rest still apply. */
export function applyBatch(page: Page, batch: ToPage[], onReady: (outcome: Promise<void>) => void): void {
  for (const operation of batch) {
    try {
      if (operation[0] === READY) {
        commit(page);
        onReady(operation[1] ? Promise.reject(unpackError(operation[1])) : settle(page.nodes.get(ROOT)!));
      } else applyOperation(page, operation);
    } catch (error) {
      page.report(error);
    }
  }
  commit(page);
}

function applyOperation(page: Page, operation: Exclude<ToPage, [typeof READY, ...unknown[]]>): void {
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
      return receiveCall(page, operation);
    case ADOPT:
      return adopt(page, operation[1]);
    case REPORT:
      return page.report(unpackError(operation[1]));
    default:
      return page.caller.receive(operation);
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
