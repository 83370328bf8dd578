/** What the starter's files need to know of an element library. */
export interface Library {
  packages: Record<string, string>;
  /** The arguments of `wrap`, unless the kit ships the wrappers. */
  wrap?: string;
  /** The name of its addon, as the page imports it. */
  addon: string;
  field: string;
  button: string;
  /** Configs, as source text. */
  fieldLook: string;
  submitLook: string;
  stylesheet?: string;
  css: string;
}

const CAPTION = "items: [{ vdom: { tag: 'span', text: 'Sign up' } }]";

export type LibraryName = 'mwc' | 'material-web' | 'web-awesome';

export const LIBRARIES: Record<LibraryName, Library> = {
  mwc: {
    packages: { '@material/mwc-button': '^0.27.0', '@material/mwc-textfield': '^0.27.0' },
    addon: 'mwc',
    field: 'TextField',
    button: 'Button',
    fieldLook: 'outlined: true, required: true',
    submitLook: "label: 'Sign up', unelevated: true",
    css: '--mdc-typography-font-family: system-ui, sans-serif;',
  },
  'material-web': {
    packages: { '@material/web': '^2.5.0' },
    wrap: '@material/web --only md-outlined-text-field,md-filled-button',
    addon: 'addon',
    field: 'MdOutlinedTextField',
    button: 'MdFilledButton',
    fieldLook: 'required: true',
    submitLook: CAPTION,
    css: '--md-ref-typeface-plain: system-ui, sans-serif;',
  },
  'web-awesome': {
    packages: { '@awesome.me/webawesome': '^3.16.0' },
    wrap: '@awesome.me/webawesome --only wa-input,wa-button',
    addon: 'addon',
    field: 'WaInput',
    button: 'WaButton',
    fieldLook: 'required: true',
    submitLook: `variant: 'brand', ${CAPTION}`,
    stylesheet: '@awesome.me/webawesome/dist/styles/themes/default.css',
    css: '--wa-font-family-body: system-ui, sans-serif;',
  },
};

export const isLibraryName = (name: string): name is LibraryName => Object.hasOwn(LIBRARIES, name);
