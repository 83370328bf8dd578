import type { Addon } from 'worker-elements/main';
import { themed, type ThemeOptions } from '../shared/theme.ts';
import { showError } from './fields.ts';
import { answerPage, requestPage } from './pages.ts';

export interface VaadinOptions extends ThemeOptions {
  /** Lets Vaadin report to its maker which elements are used, as it does on localhost. The default is false. */
  usageStatistics?: boolean;
}

/** Vaadin makes its own reporter only if there is none. Unlike its opt-out key, this leaves nothing in storage. */
function withholdStatistics(): void {
  const shared = ((window as { Vaadin?: { usageStatsChecker?: object } }).Vaadin ??= {});
  shared.usageStatsChecker ??= { maybeGatherAndSend() {} };
}

/** The ways of Vaadin's components (`vaadin-*`). The loaders come from `worker-elements wrap`. */
export function vaadin(options: VaadinOptions = {}): Addon {
  const theme = themed(options, (name, page) => (page.style.colorScheme = name));
  return {
    name: 'vaadin',
    prefix: 'vaadin-',
    remote: theme.remote,
    setup() {
      if (!options.usageStatistics) withholdStatistics();
      theme.setup();
    },
    functions: { requestPage, answerPage },
    showError,
  };
}
