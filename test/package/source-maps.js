import assert from 'node:assert/strict';
import { SourceMap } from 'node:module';

/** Where a debugger would show a stack frame: the source file that the served map names, and the text of its line. */
async function original({ url, lineNumber, columnNumber }) {
  const script = await (await fetch(url)).text();
  const link = [...script.matchAll(/^\/\/# sourceMappingURL=(\S+)/gm)].at(-1)?.[1];
  if (!link) return { file: url, line: script.split('\n')[lineNumber] };

  const map = await (await fetch(new URL(link, url))).json();
  const { originalSource: file, originalLine } = new SourceMap(map).findEntry(lineNumber, columnNumber);
  // Vite's dev server names a worker's source with a query.
  return { file: file?.split('?')[0], line: map.sourcesContent[map.sources.indexOf(file)]?.split('\n')[originalLine] };
}

/** Follows the stacks of the first example's logs to the app's own lines, and to the kit's files that called them. */
export async function assertStacksLeadToSources(stacks, { extension, kitFile }) {
  const ready = await original(stacks.get('ready')[0]);
  assert.match(ready.file, new RegExp(`(^|/)main\\.${extension}$`));
  assert.match(ready.line, /console\.log\('ready'\)/);

  const [listener, caller] = await Promise.all(stacks.get('ada@example.org.uk').slice(0, 2).map(original));
  assert.match(listener.file, new RegExp(`(^|/)app\\.${extension}$`));
  assert.match(listener.line, /console\.log\(values\.email\)/);
  assert.match(caller.file, kitFile);
  assert.ok(caller.line, `The map has no text for ${caller.file}.`);
}
