export const keyText = (name: string): string =>
  /^[a-z_$][\w$]*$/i.test(name) && name !== 'new' ? name : literalText(name);

/** JSON, which is also TypeScript. Characters that some tools take for the end of a line are escaped. */
export const literalText = (value: unknown): string =>
  (JSON.stringify(value) ?? 'undefined').replace(
    /[\u007f-\u009f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
