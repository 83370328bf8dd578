import { event, wrap } from 'worker-elements';

/** `mwc-snackbar`. A button takes the slot `action`, and an icon button the slot `dismiss`. */
export class Snackbar extends wrap({
  tag: 'mwc-snackbar',
  configs: {
    open: false,
    labelText: '',
    /** From 4,000 to 10,000, or -1 to stay open. */
    timeoutMs: 5000,
    closeOnEscape: false,
    stacked: false,
    leading: false,
  },
  sync: { open: ['MDCSnackbar:opening', 'MDCSnackbar:closing'] },
  events: {
    'MDCSnackbar:opening': event<null>(),
    'MDCSnackbar:opened': event<null>(),
    /** The reason is `action`, `dismiss`, or what `close()` was given. */
    'MDCSnackbar:closing': event<{ reason: string }>(),
    'MDCSnackbar:closed': event<{ reason: string }>(),
  },
}) {
  show(): Promise<void> {
    return this.call('show');
  }
  close(reason?: string): Promise<void> {
    return this.call('close', reason);
  }
}
