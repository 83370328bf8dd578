// The worker's entry holds no code that a lazy chunk could need. WebKit runs an entry a second time when a chunk imports
// from it, which would give a second kit and a second app.
const { run } = await import('./shell.ts');
run();

export {};
