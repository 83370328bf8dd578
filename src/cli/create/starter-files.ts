import type { Choices } from './choices.ts';
import { LIBRARIES } from './libraries.ts';
import { manifest, readme } from './templates/manifest.ts';
import { INSTALL_MODULES } from './templates/modules.ts';
import { indexHtml, mainModule, styleSheet } from './templates/page.ts';
import { testModule, testRunnerConfig } from './templates/test.ts';
import { gitignore, tsconfig, typedocConfig, viteConfig } from './templates/tools.ts';
import { appModule, serviceModule, signUpModule } from './templates/worker.ts';
import type { Starter } from './templates/starter.ts';

/** The nearest name that npm accepts. */
const packageName = (folder: string): string =>
  folder
    .toLowerCase()
    .replace(/[^a-z0-9]+/g, '-')
    .slice(0, 100)
    .replace(/^-|-$/g, '') || 'app';

/** The text of each of a new app's files, by its path. */
export function starterFiles(folder: string, choices: Choices): Record<string, string> {
  const { build, serviceWorker } = choices;
  const ext = build ? 'ts' : 'js';
  const starter: Starter = { ...choices, name: packageName(folder), library: LIBRARIES[choices.library], ext };
  return {
    '.gitignore': gitignore(starter),
    'README.md': readme(starter),
    'index.html': indexHtml(starter),
    'package.json': manifest(starter),
    'tsconfig.json': tsconfig(starter),
    'typedoc.json': typedocConfig(),
    'web-test-runner.config.js': testRunnerConfig(starter),
    'src/style.css': styleSheet(starter),
    [`src/main.${ext}`]: mainModule(starter),
    [`src/app.${ext}`]: appModule(starter),
    [`src/components/sign-up.${ext}`]: signUpModule(starter),
    'test/sign-up.test.js': testModule(starter),
    ...(build ? { 'vite.config.js': viteConfig(starter) } : { 'install-modules.js': INSTALL_MODULES }),
    // With no build to move it, it must stand at the top: it serves only what is below its own address.
    ...(serviceWorker && { [build ? 'src/service.ts' : 'service-worker.js']: serviceModule(starter) }),
  };
}
