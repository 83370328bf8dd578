import type { AnimateInput } from '../../protocol/animate.ts';
import { adopt } from '../interaction/styles.ts';
import { nodeOf, type Page, type PageNode } from '../page.ts';
import { Choreography } from './choreography.ts';
import { MOTION_CSS } from './motion.ts';

const lists = new WeakMap<PageNode, Choreography>();
const styled = new WeakSet<Page>();

/** The behaviour that animates the items of a list. */
export default function animate(element: Element, input: AnimateInput | undefined): unknown {
  const node = nodeOf(element)!;
  let list = lists.get(node);
  if (!input) {
    lists.delete(node);
    return list?.stop();
  }
  if (input[0] === 'wait') return list?.wait() ?? true;

  if (!styled.has(node.page)) adopt(node.page, MOTION_CSS);
  styled.add(node.page);
  if (!list) lists.set(node, (list = new Choreography(node)));
  return input[0] === 'duration' ? list.setDuration(input[1]) : list.expectChange(input[1], input[2]);
}
