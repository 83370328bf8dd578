import type { VdomChild } from 'worker-elements';

const KEYWORDS =
  'as async await class const else export extends for from function if import interface let new of return static type';

const TOKEN = new RegExp(
  [
    /(?<comment>(?<!\S)\/\/.*|\/\*[^]*?\*\/)/.source,
    /(?<string>(?<!\w)'(?:\\.|[^'\\\n])*'|"(?:\\.|[^"\\\n])*"|`(?:\\.|[^`\\])*`)/.source,
    `(?<keyword>(?<![\\w.-])(?:${KEYWORDS.replaceAll(' ', '|')})(?= ))`,
  ].join('|'),
  'g',
);

/** Marks comments, strings and keywords. It only cuts the text up, so a wrong guess costs no more than a colour. */
export function highlight(code: string): VdomChild[] {
  const parts: VdomChild[] = [];
  let end = 0;
  for (const { 0: text, index, groups } of code.matchAll(TOKEN)) {
    const cls = Object.keys(groups!).find((kind) => groups![kind]);
    parts.push(code.slice(end, index), { tag: 'span', cls, text });
    end = index + text.length;
  }
  return [...parts, code.slice(end)];
}
