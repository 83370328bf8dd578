import { app, Component, Container, create, item, List, Store, type Sorter } from 'worker-elements';
import { IconButton, TextField } from 'worker-elements/wrappers/mwc';
import { Checkbox, Select } from 'worker-elements/wrappers/native';
import { FIELDS, people, type Person } from './people.ts';

const ALL = 'All fields';

const ORDERS: Record<string, Sorter<Person>> = {
  Name: { property: 'name' },
  Field: { property: 'field' },
  'Born first': { property: 'born' },
  'Born last': { property: 'born', direction: 'desc' },
};

function card({ name, field, born, died, isStarred }: Person, toggleStar: () => void) {
  const words = name.split(' ');
  const hue = `${FIELDS.indexOf(field) * 60 + 25}`;
  return item(Container, {
    vdom: { tag: 'li', cls: 'person' },
    items: [
      {
        vdom: {
          cls: 'initials',
          'aria-hidden': true,
          style: { '--hue': hue },
          text: words[0]![0]! + words.at(-1)![0]!,
        },
      },
      {
        vdom: {
          cn: [
            { cls: 'name', text: name },
            { cls: 'muted', text: `${field} · ${born}–${died}` },
          ],
        },
      },
      {
        module: IconButton,
        icon: isStarred ? 'star' : 'star_border',
        cls: { starred: isStarred },
        ariaLabel: `${isStarred ? 'Unstar' : 'Star'} ${name}`,
        handler: toggleStar,
      },
    ],
  });
}

const labelled = (text: string, control: Component) =>
  item(Container, { vdom: { tag: 'label', cls: 'choice', text }, items: [control] });

app({
  mainView() {
    const store = create(Store, { data: people, locale: 'en' });
    const list = create(List, {
      vdom: { tag: 'ul', cls: 'people' },
      store,
      animate: true,
      item: (person) => card(person, () => store.update(person.id, { isStarred: !person.isStarred })),
    });

    const listeners = { change: query };
    const search = create(TextField, { label: 'Search by name', icon: 'search', outlined: true, listeners });
    const field = create(Select, { id: 'field', options: [ALL, ...FIELDS], value: ALL, listeners });
    const order = create(Select, { id: 'order', options: Object.keys(ORDERS), value: 'Name', listeners });
    const slow = create(Checkbox, {
      attrs: { role: 'switch' },
      listeners: { change: ({ value }) => (list.animate = value ? { duration: 2000 } : true) },
    });
    const count = create(Component, { vdom: { tag: 'p', cls: 'muted', role: 'status' } });

    function query(): void {
      store.set({
        filters: [
          { property: 'name', operator: 'contains', value: search.value.trim() },
          field.value !== ALL && { property: 'field', value: field.value as Person['field'] },
        ],
        sorters: [{ property: 'isStarred', direction: 'desc' }, ORDERS[order.value as string], ORDERS.Name],
      });
    }

    store.on('change', ({ items }) => {
      count.changeVdomRootKey('text', items.length ? `${items.length} of ${people.length} people` : 'Nobody matches.');
    });
    query();

    return create(Container, {
      cls: 'directory stack',
      items: [
        {
          cls: 'card row',
          items: [search, labelled('Show', field), labelled('Sort by', order), labelled('Slow motion', slow)],
        },
        count,
        list,
      ],
    });
  },
});
