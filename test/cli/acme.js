// A small library with the habits of real ones: members on a base class, registration in a module of its own, paths
// that name its sources, and code that must not be run.
import { installed } from './project.js';

export const manifest = {
  schemaVersion: '1.0.0',
  modules: [
    {
      path: 'src/input.ts',
      declarations: [
        {
          kind: 'class',
          name: 'Input',
          tagName: 'acme-input',
          description: 'A box for text, café style.',
          superclass: { name: 'Base' },
          slots: [{ name: 'hint', description: 'Below the box.' }],
          events: [
            { name: 'acme-change', type: { text: 'CustomEvent<{ value: string }>' }, description: 'After an edit.' },
            { name: 'acme-hide', type: { text: '!Array<string>' } },
          ],
          members: [
            {
              kind: 'field',
              name: 'size',
              type: { text: "'s' | 'l'" },
              default: "'s'",
              attribute: 'size',
              description: 'How big.',
            },
            { kind: 'field', name: 'value', type: { text: 'string' }, default: "''", attribute: 'value' },
            { kind: 'field', name: 'open', type: { text: 'boolean' }, default: 'false' },
            { kind: 'field', name: 'items', type: { text: 'string[]' }, default: '[]' },
            { kind: 'field', name: 'length', type: { text: 'number' }, readonly: true },
            { kind: 'field', name: 'secret', privacy: 'private' },
            { kind: 'method', name: 'handleKey' },
            {
              kind: 'method',
              name: 'layout',
              parameters: [{ name: 'force', type: { text: 'boolean' }, optional: true }],
              return: { type: { text: 'void' } },
            },
          ],
        },
        {
          kind: 'class',
          name: 'Base',
          members: [{ kind: 'method', name: 'checkValidity', return: { type: { text: 'boolean' } } }],
        },
      ],
    },
  ],
};

const declarations = {
  'dist/base.d.ts': `import { LitElement } from 'lit';
    export declare class Base extends LitElement {
      checkValidity(): boolean;
      protected guarded: string;
      /** @internal */ inner: string;
      render(): unknown;
      connectedCallback(): void;
    }`,
  'dist/input.d.ts': `import { Base } from './base.js';
    type Size = 's' | 'l';
    /** @fires acme-change - After an edit.
     * @fires acme-hide */
    export declare class Input extends Base {
      /** How big. */ size: Size;
      value: string; open: boolean; items: string[];
      format: (value: string) => string;
      observer: ResizeObserver;
      get length(): number;
      private secret;
      handleKey(event: KeyboardEvent): void;
      layout(force?: boolean): Promise<void>;
    }
    declare global { interface HTMLElementTagNameMap { 'acme-input': Input } }`,
};

const code = {
  'dist/input.js': `throw new Error('The library was run');
    /** Use it so: customElements.define('acme-input', Input) */
    export class Input { constructor() { this.size = 's'; this.value = ''; this.open = false; this.items = []; } }`,
  'dist/chunks/a1.js': `import { Input } from '../input.js'; customElements.define('acme-input', Input);`,
  'dist/chunks/b2.js': `customElements.define('acme-other', class extends HTMLElement {});`,
  'dist/define/input.js': `import '../chunks/a1.js';`,
  'dist/all.js': `import './chunks/a1.js'; import './chunks/b2.js';`,
};

const exports = {
  '.': './dist/all.js',
  './elements/*': { types: './dist/*.d.ts', import: './dist/define/*.js' },
  './input.js': './dist/input.js',
};

export const acme = ({ withManifest = true, withTypes = true } = {}) =>
  installed(
    'acme',
    { exports, customElements: 'custom-elements.json' },
    { ...code, ...(withManifest && { 'custom-elements.json': manifest }), ...(withTypes && declarations) },
  );
