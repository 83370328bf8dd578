/* global Neo */
globalThis.Neo = {
  config: {
    appPath: '../worker.mjs',
    basePath: '/neo/lib/',
    environment: 'development',
    // Its checkValidity() serves any element. It reaches for a CDN only when asked to load a module.
    mainThreadAddons: ['Mwc', 'Stylesheet'],
    themes: [],
    useFontAwesome: false,
    useVdomWorker: false,
  },
};

await import('/neo/lib/src/Main.mjs');
// With moveBefore() it forces a layout after each move, and reversing 1,000 rows takes seconds.
Neo.main.DeltaUpdates.nativeMoveBefore = false;
