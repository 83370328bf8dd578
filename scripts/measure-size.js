import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { root } from './root.js';

export const PROGRAMS = {
  page: `import { start } from 'worker-elements/main'; start({ worker: globalThis.worker });`,
  signUp: `import { app, create, Form } from 'worker-elements';
    import { Button, TextField } from 'worker-elements/wrappers/mwc';
    app({ mainView: () => create(Form, { items: [{ module: TextField, name: 'email' }, { module: Button, type: 'submit' }] }) });`,
  noForm: `import { app, create, Component } from 'worker-elements'; app({ mainView: () => create(Component) });`,
};

/** What a program loads before it runs, minified and gzipped: its bundle without what it imports on demand. */
export async function measure(contents) {
  const onDemand = ({ kind }) => (kind === 'dynamic-import' ? { external: true } : undefined);
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: root },
    absWorkingDir: root,
    bundle: true,
    minify: true,
    format: 'esm',
    conditions: ['worker-elements-source'],
    write: false,
    metafile: true,
    plugins: [{ name: 'on-demand', setup: ({ onResolve }) => onResolve({ filter: /./ }, onDemand) }],
  });
  const [{ inputs }] = Object.values(metafile.outputs);
  return {
    bytes: gzipSync(outputFiles[0].contents, { level: 9 }).length,
    files: Object.keys(inputs).filter((file) => inputs[file].bytesInOutput),
  };
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  for (const [name, program] of Object.entries(PROGRAMS))
    console.log(`${name}: ${(await measure(program)).bytes} bytes`);
}
