import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { after } from 'node:test';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { root } from '../../scripts/root.js';

// Node takes twice as long to import it.
const ts = createRequire(import.meta.url)('typescript');

const scratch = mkdtempSync(path.join(tmpdir(), 'worker-elements-cli-'));
after(() => rmSync(scratch, { recursive: true, force: true }));

// Built here, so that the tests never see a stale `dist`.
const tool = path.join(scratch, 'tool');
buildSync({
  entryPoints: [path.join(root, 'src/cli/index.ts')],
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  packages: 'external',
  outdir: tool,
  outExtension: { '.js': '.mjs' },
});
symlinkSync(path.join(root, 'node_modules'), path.join(tool, 'node_modules'), 'junction');
const entry = path.join(tool, 'index.mjs');

let runs = 0;
let lastRun;

/**
 * Runs the command's entry module afresh in this process, where the compiler is loaded already. The folder, arguments
 * and console are the whole process's, so runs take turns.
 */
function runHere(folder, args) {
  return (lastRun = Promise.allSettled([lastRun]).then(async () => {
    const [cwd, { argv, exitCode }, { log, error }] = [process.cwd(), process, console];
    let output = '';
    console.log = console.error = (line) => (output += `${line}\n`);
    Object.assign(process, { argv: [process.execPath, entry, ...args], exitCode: undefined });
    process.chdir(folder);
    try {
      await import(`${pathToFileURL(entry)}?${++runs}`);
      return { status: process.exitCode ?? 0, output };
    } finally {
      process.chdir(cwd);
      Object.assign(process, { argv, exitCode });
      Object.assign(console, { log, error });
    }
  }));
}

/** The platform's declarations and the kit's source, parsed once for all projects. */
const sharedFiles = new Map();

function compilerHost(options) {
  const host = ts.createCompilerHost(options);
  const { getSourceFile } = host;
  host.getSourceFile = (file, ...rest) => {
    if (file.includes(path.basename(scratch))) return getSourceFile(file, ...rest);
    if (!sharedFiles.has(file)) sharedFiles.set(file, getSourceFile(file, ...rest));
    return sharedFiles.get(file);
  };
  return Object.assign(host, { jsDocParsingMode: ts.JSDocParsingMode.ParseForTypeErrors });
}

/** A user's project with these files, the kit and Lit, but no TypeScript. An object is written as JSON. */
export function project(files) {
  const folder = mkdtempSync(path.join(scratch, 'project-'));
  const at = (name) => path.join(folder, name);
  function write(name, content) {
    mkdirSync(path.dirname(at(name)), { recursive: true });
    writeFileSync(
      at(name),
      typeof content === 'string' || Buffer.isBuffer(content) ? content : JSON.stringify(content),
    );
  }
  mkdirSync(at('node_modules'));
  symlinkSync(root, at('node_modules/worker-elements'), 'junction');
  symlinkSync(path.join(root, 'node_modules/lit'), at('node_modules/lit'), 'junction');
  for (const [name, content] of Object.entries({ 'package.json': { type: 'module' }, ...files })) write(name, content);

  return {
    at,
    write,
    read: (name) => readFileSync(at(name), 'utf8'),
    list: (name) => readdirSync(at(name)).sort(),
    /** Runs the command, and gives its exit status and all that it printed. */
    run: (...args) => runHere(folder, args),
    /** The same in a process of its own. */
    spawn: (...args) =>
      new Promise((resolve) => {
        const child = spawn(process.execPath, [entry, ...args], { cwd: folder });
        let output = '';
        for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk));
        child.on('close', (status) => resolve({ status, output }));
      }),
    /** The compiler's complaints about a file of the worker, under `strict` and with no DOM types. */
    compile(name) {
      const base = JSON.parse(
        '{"strict":true,"noEmit":true,"skipLibCheck":false,"types":[],"allowImportingTsExtensions":true}',
      );
      const options = {
        ...base,
        target: ts.ScriptTarget.ES2022,
        moduleResolution: ts.ModuleResolutionKind.Bundler,
        module: ts.ModuleKind.ESNext,
        lib: ['lib.es2023.d.ts', 'lib.webworker.d.ts'],
        customConditions: ['worker-elements-source'],
      };
      const program = ts.createProgram([at(name)], options, compilerHost(options));
      const own = program.getSourceFiles().filter(({ fileName }) => fileName.includes(path.basename(folder)));
      return own
        .flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)])
        .map(
          ({ messageText, file, start }) =>
            `${ts.flattenDiagnosticMessageText(messageText, ' ')} at: ${file.text.slice(start, start + 40)}`,
        );
    },
    /** Bundles a generated module and runs it. */
    async load(name) {
      const outfile = at(`bundle-${Math.random()}.mjs`);
      buildSync({
        entryPoints: [at(name)],
        bundle: true,
        format: 'esm',
        conditions: ['worker-elements-source'],
        external: ['st'],
        outfile,
      });
      return import(pathToFileURL(outfile));
    },
  };
}

/** A project in which the command has written to `out`. */
export async function wrapped(files, ...args) {
  const app = project(files);
  const { status, output } = await app.run('wrap', ...args, '--out', 'out');
  assert.equal(status, 0, output);
  return Object.assign(app, { output });
}

/** The files of a package in `node_modules`. */
export const installed = (name, packageJson, files) =>
  Object.fromEntries(
    Object.entries({ 'package.json': { name, type: 'module', ...packageJson }, ...files }).map(([file, content]) => [
      `node_modules/${name}/${file}`,
      content,
    ]),
  );
