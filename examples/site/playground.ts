import { Component, Container, create, type Item } from 'worker-elements';
import { Checkbox, Input, Select } from 'worker-elements/wrappers/native';

type Value = string | boolean;

/** The configs to offer, each with its first value. A list offers a choice, and starts on its first entry. */
type Settings<Subject extends Component> = {
  [Name in keyof Subject['$configs']]?: Subject['$configs'][Name] | readonly Subject['$configs'][Name][];
};

function control(setting: Value | string[], change: (event: { value: Value | string[] }) => void): Component {
  if (typeof setting === 'boolean') {
    return create(Checkbox, { checked: setting, attrs: { role: 'switch' }, listeners: { change } });
  }
  if (typeof setting === 'string') return create(Input, { value: setting, listeners: { change } });
  const options = setting.map((value) => ({ value, text: value || 'none' }));
  return create(Select, { options, value: setting[0], listeners: { change } });
}

/** Shows a component beside a panel that changes its configs, and the code that would do the same. */
export function playground<Subject extends Component>(
  subject: Subject,
  options: { name: string; settings: Settings<Subject>; below: Item[] },
): Container {
  const code = create(Component, { vdom: { tag: 'pre' } });
  const chosen = new Map<string, unknown>();

  function choose(name: string, value: unknown): void {
    // A config is an ordinary property: assigning to it is all that it takes to change the element.
    Object.assign(subject, { [name]: value });
    chosen.set(name, value);
    const lines = [...chosen].flatMap(([key, given]) => (given ? `  ${key}: ${JSON.stringify(given)},` : []));
    code.changeVdomRootKey('text', [`create(${options.name}, {`, ...lines, '});'].join('\n'));
  }

  const rows = Object.entries(options.settings as Record<string, Value | string[]>).map(([name, setting]) => {
    choose(name, Array.isArray(setting) ? setting[0] : setting);
    const items = [control(setting, ({ value }) => choose(name, value))];
    return { vdom: { tag: 'label', cls: 'setting', text: name }, items };
  });

  return create(Container, {
    cls: 'playground',
    items: [
      { cls: 'card preview', items: [{ cls: 'stage', items: [subject, ...options.below] }, code] },
      { vdom: { tag: 'section', cls: 'card' }, items: [{ vdom: { tag: 'h2', text: 'Configs' } }, ...rows] },
    ],
  });
}
