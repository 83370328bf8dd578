function failed(name: string, cause: unknown): Error {
  return new Error(`Is @material/${name} installed? ${String(cause)}`, { cause });
}

/**
 * Each import stands in a `try` of its own, with a literal name. Only then do esbuild and webpack build an app that has
 * not installed the package.
 */
export const elements: Record<string, () => Promise<unknown>> = {
  async 'mwc-button'() {
    try {
      return await import('@material/mwc-button');
    } catch (error) {
      throw failed('mwc-button', error);
    }
  },
  async 'mwc-textfield'() {
    try {
      return await import('@material/mwc-textfield');
    } catch (error) {
      throw failed('mwc-textfield', error);
    }
  },
};
