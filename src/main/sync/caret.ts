import { deepActiveElement } from '../tree.ts';

/**
 * Remembers the selection in the text box that has focus inside `element`, if there is one. Setting a value throws the
 * caret to the end; the returned function puts it back.
 */
export function rememberCaret(element: Element): (() => void) | undefined {
  const box = deepActiveElement() as HTMLInputElement | undefined;
  if (box?.selectionStart == null || !element.matches(':focus-within')) return;
  const { value: before, selectionStart: start, selectionEnd: end, selectionDirection: direction } = box;

  return () => {
    const after = box.value;
    if (after === before) return;
    const follow = (position: number): number => {
      const isAtEnd = position === before.length;
      if (!isAtEnd && after.startsWith(before.slice(0, position))) return position;
      // The text before the caret has changed, as when a space is added to a card number. That after it is the guide.
      return Math.max(0, after.length - (before.length - position));
    };
    box.setSelectionRange(follow(start), follow(end!), direction ?? undefined);
  };
}
