import { mwc } from 'worker-elements/addons/mwc';
import { launch } from './launch.js';

const rules = { name: 'rules', functions: { noAda: (value) => ({ valid: value !== 'ada' }) } };

/** Starts an app with the mwc wrappers in its scope, and runs `build` there. The addon `rules` has a validity transform. */
export async function launchMwc(build, ...args) {
  const app = await launch({ addons: [mwc, rules] });
  await app.run(async (scope) => void Object.assign(scope, await scope.load('/wrappers/mwc/index.ts')));
  await app.act(build, ...args);
  return app;
}
