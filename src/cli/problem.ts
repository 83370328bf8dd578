/** A fault in what the user gave. It is shown as its message alone, without a stack. */
export class Problem extends Error {}

/** Text from a library, made safe to print: an escape sequence could rewrite the terminal. */
export const printable = (text: string): string => text.replace(/\p{Cc}/gu, ' ').slice(0, 200);
