import { kitModule, type Starter } from './starter.ts';

export const appModule = (starter: Starter): string => `// The app. It runs in the worker, and never touches the DOM.
import { app, create } from '${kitModule(starter, '..')}';
import { SignUp } from './components/sign-up.${starter.ext}';

app({ mainView: () => create(SignUp) });
`;

export function signUpModule(starter: Starter): string {
  const { library, ext, build } = starter;
  const wrappers = library.wrap ? `../elements/index.${ext}` : kitModule(starter, '../..', 'wrappers/mwc');
  return `import { Component, Container, create, Form } from '${kitModule(starter, '../..')}';
import { ${library.button}, ${library.field} } from '${wrappers}';

const Field = ${library.field}.with({ ${library.fieldLook} });

/** Asks for a name and an email address, and greets whoever gives both. */
export class SignUp extends Container {
  /** Shows the greeting. */
  greeting = create(Component, { vdom: { tag: 'p', role: 'status' } });

  /** Holds the values and their errors. */
  form = create(Form, {
    items: [
      {
        module: Field,
        name: 'name',
        label: 'Name',
        errorMessages: { valueMissing: 'Enter your name' },
        // A rule of your own runs in the worker, and may be async.
        validator: (name) => name === 'admin' && 'That name is taken',
      },
      {
        module: Field,
        name: 'email',
        label: 'Email',
        type: 'email',
        errorMessages: { valueMissing: 'Enter your email', typeMismatch: 'Use the form name@example.org' },
      },
      { module: ${library.button}, type: 'submit', ${library.submitLook} },
    ],
    listeners: { submit: ({ values }) => this.greet(String(values.name)) },
  });

  constructor() {
    super();
    this.add(this.form);
    this.add(this.greeting);
  }

  /** Greets someone by name. */
  greet(name${build ? ': string' : ''}) {
    this.greeting.changeVdomRootKey('text', \`Welcome, \${name}\`);
  }
}
`;
}

export function serviceModule(starter: Starter): string {
  const comment = starter.build
    ? '// The service worker. The build tells it which files to store, so that the app reloads with no connection.'
    : `// The service worker. It stores what the app asks for with preloadAssets(), and leaves the rest to the network, so
// that an edit shows on reload. To start with no connection, name the files: serveAssets({ build: { version, shell } }).`;
  return `${comment}
import { serveAssets } from '${kitModule(starter, '.', 'service')}';

serveAssets();
`;
}
