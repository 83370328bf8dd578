import { readFileSync } from 'node:fs';
import path from 'node:path';
import { printable, Problem } from './problem.ts';

/** Reads a file however an editor or a shell has saved it: UTF-8 or UTF-16, with or without a mark, with any line ends. */
export function readText(file: string): string {
  const bytes = readFileSync(file);
  return new TextDecoder(encodingOf(bytes)).decode(bytes).replace(/\r\n?/g, '\n');
}

/** Source and JSON begin with ASCII, so UTF-16 shows in the first two bytes even without a mark. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || (first === 0 && second) ? 'utf-16be' : 'utf-8';
}

export function readJson(file: string): unknown {
  const text = readText(file);
  try {
    const bytes = readFileSync(file);
    new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
  } catch {
    const line = text.slice(0, text.indexOf('\uFFFD')).split('\n').length;
    throw new Problem(`${shown(file)} is neither UTF-8 nor UTF-16: see line ${line}. Save it as UTF-8.`);
  }
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new Problem(`${shown(file)} is not valid JSON: ${printable((error as Error).message)}`);
  }
}

/** A path as the user would type it. */
export const shown = (file: string): string => path.relative(process.cwd(), file) || '.';
