function fail(name: string, cause: unknown): never {
  // The cause's text stays in the message: a retry reads the failed address from it.
  throw new Error(`Is @material/mwc-${name} installed? ${String(cause)}`, { cause });
}

/**
 * Each import stands in a `try` of its own, with a literal name. Only then do esbuild and webpack build an app that has
 * not installed the package.
 */
// prettier-ignore
export const elements: Record<string, () => Promise<unknown>> = {
  async 'mwc-button'() { try { await import('@material/mwc-button'); } catch (e) { fail('button', e); } },
  async 'mwc-check-list-item'() { try { await import('@material/mwc-list/mwc-check-list-item.js'); } catch (e) { fail('list', e); } },
  async 'mwc-checkbox'() { try { await import('@material/mwc-checkbox'); } catch (e) { fail('checkbox', e); } },
  async 'mwc-circular-progress'() { try { await import('@material/mwc-circular-progress'); } catch (e) { fail('circular-progress', e); } },
  async 'mwc-dialog'() { try { await import('@material/mwc-dialog'); } catch (e) { fail('dialog', e); } },
  async 'mwc-fab'() { try { await import('@material/mwc-fab'); } catch (e) { fail('fab', e); } },
  async 'mwc-formfield'() { try { await import('@material/mwc-formfield'); } catch (e) { fail('formfield', e); } },
  async 'mwc-icon'() { try { await import('@material/mwc-icon'); } catch (e) { fail('icon', e); } },
  async 'mwc-icon-button'() { try { await import('@material/mwc-icon-button'); } catch (e) { fail('icon-button', e); } },
  async 'mwc-linear-progress'() { try { await import('@material/mwc-linear-progress'); } catch (e) { fail('linear-progress', e); } },
  async 'mwc-list'() { try { await import('@material/mwc-list'); } catch (e) { fail('list', e); } },
  async 'mwc-list-item'() { try { await import('@material/mwc-list/mwc-list-item.js'); } catch (e) { fail('list', e); } },
  async 'mwc-menu'() { try { await import('@material/mwc-menu'); } catch (e) { fail('menu', e); } },
  async 'mwc-radio'() { try { await import('@material/mwc-radio'); } catch (e) { fail('radio', e); } },
  async 'mwc-radio-list-item'() { try { await import('@material/mwc-list/mwc-radio-list-item.js'); } catch (e) { fail('list', e); } },
  async 'mwc-select'() { try { await import('@material/mwc-select'); } catch (e) { fail('select', e); } },
  async 'mwc-slider'() { try { await import('@material/mwc-slider'); } catch (e) { fail('slider', e); } },
  async 'mwc-slider-range'() { try { await import('@material/mwc-slider/slider-range.js'); } catch (e) { fail('slider', e); } },
  async 'mwc-snackbar'() { try { await import('@material/mwc-snackbar'); } catch (e) { fail('snackbar', e); } },
  async 'mwc-switch'() { try { await import('@material/mwc-switch'); } catch (e) { fail('switch', e); } },
  async 'mwc-tab'() { try { await import('@material/mwc-tab'); } catch (e) { fail('tab', e); } },
  async 'mwc-tab-bar'() { try { await import('@material/mwc-tab-bar'); } catch (e) { fail('tab-bar', e); } },
  async 'mwc-textarea'() { try { await import('@material/mwc-textarea'); } catch (e) { fail('textarea', e); } },
  async 'mwc-textfield'() { try { await import('@material/mwc-textfield'); } catch (e) { fail('textfield', e); } },
};
