import { mwc } from 'worker-elements/addons/mwc';
import '../fixtures/elements.js';
import { launch, until } from './launch.js';

/**
 * Starts an app with one form, which is `$.form`, made from the config that `describe(scope, ...args)` gives in the
 * worker. The scope has the mwc wrappers as `mwc`. What is submitted goes to `$.submits`.
 */
export async function launchForm(describe, ...args) {
  const app = await launch({ addons: [mwc] });
  await app.act(
    async (scope, describe, args) => {
      const { $, view, Form, load } = scope;
      scope.mwc = await load('/wrappers/mwc/index.ts');
      $.form = view.add({ module: Form, ...(await (0, eval)(describe)(scope, ...args)) });
      $.submits = [];
      $.form.on('submit', ({ values, submitter }) => $.submits.push({ values, submitter: submitter?.id }));
    },
    `${describe}`,
    args,
  );
  return Object.assign(app, {
    validate: () => app.act(({ $ }) => $.form.validate()),
    values: () => app.run(({ $ }) => $.form.values),
    /** Waits until no check or submission is under way, and the page shows the outcome. */
    async rest() {
      await until(() =>
        app.act(async ({ $: { form } }) => (await form.settled(), !form.validating && !form.submitting)),
      );
    },
    /** The error messages that can be seen, in the kit's style or in mwc's. */
    shown: () =>
      app.findAll('.we-field-error, mwc-textfield').flatMap(({ shadowRoot, textContent }) => {
        if (!shadowRoot) return textContent;
        const isInvalid = shadowRoot.querySelector('.mdc-text-field--invalid');
        return isInvalid
          ? (shadowRoot.querySelector('.mdc-text-field-helper-text--validation-msg')?.textContent ?? '')
          : [];
      }),
  });
}
