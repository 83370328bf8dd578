import { json, lines, type Starter } from './starter.ts';

export const gitignore = ({ build, library }: Starter): string =>
  lines(
    '/node_modules',
    '/api',
    build ? '/dist' : '/modules',
    library.wrap && '/src/elements/*\n!/src/elements/overrides.json',
  );

export const tsconfig = ({ build }: Starter): string =>
  json({
    compilerOptions: {
      target: 'ES2022',
      module: 'Preserve',
      strict: true,
      noEmit: true,
      skipLibCheck: true,
      ...(build ? { allowImportingTsExtensions: true, types: ['vite/client'] } : { allowJs: true, types: [] }),
    },
    include: ['src'],
  });

export const typedocConfig = (): string =>
  json({
    entryPoints: ['src/components'],
    entryPointStrategy: 'expand',
    out: 'api',
    excludeExternals: true,
    readme: 'none',
  });

export const viteConfig = ({ serviceWorker }: Starter): string =>
  lines(
    "import { defineConfig } from 'vite';",
    serviceWorker && "import { buildServiceWorker } from 'worker-elements/vite';",
    '',
    'export default defineConfig({',
    '  // Only a module worker can load its code in chunks.',
    "  worker: { format: 'es' },",
    "  // Otherwise the dev server finds the worker's imports late, and reloads the page.",
    "  optimizeDeps: { entries: ['index.html', 'src/app.ts'] },",
    serviceWorker && "  plugins: [buildServiceWorker({ entry: 'src/service.ts' })],",
    '});',
  );
