/** The script that stands in for a build, in an app that has none. */
export const INSTALL_MODULES = String.raw`// Puts the packages that the page imports into modules/, and writes the import map in index.html. Your own code is
// never built. Run it again, with "npm run modules", when you import another package. Its argument is a theme's CSS.
import { cpSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';

const KIT = './modules/worker-elements';
const [theme] = process.argv.slice(2);
const imports = {};

rmSync('modules', { recursive: true, force: true });
cpSync('node_modules/worker-elements/dist/browser', KIT, { recursive: true });

const { exports } = JSON.parse(readFileSync('node_modules/worker-elements/package.json', 'utf8'));
for (const subpath of Object.keys(exports)) {
  const name = 'worker-elements' + subpath.slice(1);
  const file = KIT + (subpath.slice(1) || '/index');
  if (!existsSync(file + '.js')) continue;
  imports[name] = file + '.js';
  // An editor finds the types of a module that is imported by URL beside it.
  writeFileSync(file + '.d.ts', "export * from '" + name + "';\n");
}

// Libraries are written for bundlers, with many small files and no extensions, so each is bundled once.
const packages = new Set();
const findPackages = {
  name: 'find-packages',
  setup({ onResolve, resolve }) {
    onResolve({ filter: /^[^./]/ }, async ({ path, kind, resolveDir, pluginData }) => {
      if (pluginData || /^worker-elements($|\/)/.test(path)) return;
      // An addon names every element of its library, installed or not.
      const { errors } = await resolve(path, { kind, resolveDir, pluginData: true });
      if (errors.length) return;
      packages.add(path);
      return { external: true };
    });
  },
};
const options = { bundle: true, format: 'esm', outdir: 'modules', logLevel: 'error' };
await build({ ...options, entryPoints: ['./src/main.js'], write: false, plugins: [findPackages] });

const entryPoints = [...packages].sort().map((name) => ({ in: name, out: name.replace(/\.js$/, '') }));
for (const entry of entryPoints) imports[entry.in] = './modules/' + entry.out + '.js';
if (theme) entryPoints.push({ in: theme, out: 'theme' });
await build({ ...options, entryPoints, splitting: true, minify: true, sourcemap: true });

const map = JSON.stringify({ imports }, null, 2).replace(/^/gm, '      ');
const page = readFileSync('index.html', 'utf8');
writeFileSync('index.html', page.replace(/(?<=<script type="importmap">)[^]*?(?=<\/script>)/, () => '\n' + map + '\n    '));
`;
