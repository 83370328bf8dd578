// What a page needs once it does more than show text and numbers. It loads with the first listener, call or object.

import { receiveCall } from './calls.ts';
import { unpackLinked } from './links.ts';
import { listen } from './listeners.ts';

export default { listen, receiveCall, unpackLinked };
