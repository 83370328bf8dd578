import { createRequire } from 'node:module';
import type TS from 'typescript';

export type { TS };

/** An `import` would have Node search the compiler's 9 MB for exports first, which takes longer than loading it. */
export const ts = createRequire(import.meta.url)('typescript') as typeof TS;
