import { printable } from '../problem.ts';
import type { Element } from './model.ts';

const EXAMPLES = 4;

export const count = (number: number, noun: string): string => `${number} ${noun}${number === 1 ? '' : 's'}`;

/** What has been wrapped, and what has been left out and why. */
export function summary(
  elements: Element[],
  skippedElements: [name: string, reason: string][],
  isVerbose: boolean,
): string {
  const total = (pick: (element: Element) => unknown[]): number => elements.flatMap(pick).length;
  const members = elements.flatMap(({ tag, skipped }) =>
    skipped.map(({ name, reason }): [string, string] => [`${tag}.${name}`, reason]),
  );
  const contents = [
    count(
      total(({ configs }) => configs),
      'config',
    ),
    count(
      total(({ methods }) => methods),
      'method',
    ),
    count(
      total(({ events }) => events),
      'event',
    ),
    count(elements.filter(({ field }) => field).length, 'form field'),
  ];
  return [
    `  ${contents.join(', ')}`,
    ...skips('element', skippedElements, true),
    ...skips('member', members, isVerbose),
  ].join('\n');
}

function skips(noun: string, entries: [name: string, reason: string][], listAll: boolean): string[] {
  const reasons = [...new Set(entries.map(([, reason]) => reason))];
  const lines = reasons.map((reason) => {
    const names = entries.filter((entry) => entry[1] === reason).map(([name]) => printable(name));
    const rest = listAll ? 0 : names.length - EXAMPLES;
    return `  ${names.length}, ${reason}: ${(rest > 0 ? names.slice(0, EXAMPLES) : names).join(', ')}${rest > 0 ? ` and ${rest} more (see --verbose)` : ''}`;
  });
  return lines.length || noun === 'member'
    ? [`Skipped ${count(entries.length, noun)}${lines.length ? ':' : '.'}`, ...lines]
    : [];
}
