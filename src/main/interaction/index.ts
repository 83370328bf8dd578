// What a page needs once it does more than show text and numbers. It loads with the first listener, call, object,
// style sheet or move.

import { receiveCall } from './calls.ts';
import { unpackLinked } from './links.ts';
import { listen } from './listeners.ts';
import { empty, move } from './rearrange.ts';
import { adopt } from './styles.ts';

export default { adopt, empty, listen, move, receiveCall, unpackLinked };
