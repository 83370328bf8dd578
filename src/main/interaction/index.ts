// What a page needs once it does more than show text and numbers. It loads with the first listener, call, object,
// blank value, style sheet or move.

import { ADOPT, EMPTY, MOVE, PING, type ToPage } from '../../protocol/operations.ts';
import type { Page } from '../page.ts';
import { setBlank } from './blanks.ts';
import { receiveCall } from './calls.ts';
import { relink, unpackLinked } from './links.ts';
import { listen, receivePing } from './listeners.ts';
import { empty, move } from './rearrange.ts';
import { adopt } from './styles.ts';

function apply(page: Page, operation: ToPage): void {
  const { nodes } = page;
  switch (operation[0]) {
    case MOVE:
      return move(nodes.get(operation[1])!, nodes.get(operation[2])!, nodes.get(operation[3] || -1));
    case EMPTY:
      return empty(nodes.get(operation[1])!);
    case ADOPT:
      return adopt(page, operation[1]);
    case PING:
      return receivePing(page);
  }
}

export default { apply, listen, receiveCall, relink, setBlank, unpackLinked };
