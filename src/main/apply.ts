import { unpackError } from '../protocol/errors.ts';
import {
  CALL,
  CREATE,
  READY,
  REJECT,
  REMOVE,
  RESOLVE,
  REPORT,
  RESUME,
  ROOT,
  SETTLE,
  WRITE,
} from '../protocol/operations.ts';
import { createNode, writeNode } from './elements.ts';
import type { Job } from './inbox.ts';
import { interaction } from './loading.ts';
import { type Page, type PageNode } from './page.ts';
import { commit, settle, settled, touch } from './progress.ts';
import { finishBuilding, remove } from './tree.ts';

export function applyOperation(page: Page, operation: Job): void {
  const { nodes } = page;
  switch (operation[0]) {
    case CREATE: {
      const { 1: id, 2: facets, 3: tag, 4: parent, 5: before } = operation;
      return createNode(page, id, facets, tag, nodes.get(parent)!, before);
    }
    case WRITE:
      return writeNode(nodes.get(operation[1])!, operation[2]);
    case REMOVE: {
      const node = nodes.get(operation[1])!;
      finishBuilding(page);
      touch(node.parent!, true);
      return remove(node);
    }
    case CALL:
      commit(page);
      if (operation[3] === SETTLE) return answerSettle(page, operation[1], nodes.get(operation[2] as number));
      return interaction
        ? interaction.receiveCall(page, operation)
        : refuse(page, operation[1], 'Could not load the kit.');
    case READY:
      commit(page);
      return page.onReady(operation[1] ? Promise.reject(unpackError(operation[1])) : settle(nodes.get(ROOT)!));
    case REPORT:
      return page.report(unpackError(operation[1]));
    case RESUME:
      return operation[1]();
    default:
      return interaction?.apply(page, operation);
  }
}

function answerSettle(page: Page, id: number, node: PageNode | undefined): void {
  const resolve = (): void => page.send([RESOLVE, id, undefined]);
  if (!node || !page.busy.size) return resolve();
  settled(node).then(resolve, (error: Error) => refuse(page, id, error.message));
}

const refuse = (page: Page, id: number, message: string): void =>
  page.send([REJECT, id, { code: 'load-failed', message }]);
