import { Container, create, item, List, Store, type StoreChange } from 'worker-elements';
import { Button } from 'worker-elements/wrappers/mwc';

interface Person {
  id: number;
  name: string;
  age: number;
}
declare const ada: Person;

export const inferred = create(Store, {
  data: [{ id: 1, name: 'Ada' }],
  filters: [({ name }) => name.length > 2, { property: 'name', operator: 'contains', value: 'a' }],
  sorters: [{ property: 'name', direction: 'desc' }, (first, second) => first.id - second.id],
  listeners: { change: ({ items, oldItems }) => items[0]?.name.concat(oldItems[0]!.name) },
});
inferred.items[0]?.name.toUpperCase();
inferred.add({ id: 2, name: 'Grace' });
// @ts-expect-error
inferred.add({ id: 2 });
// @ts-expect-error
create(Store, { data: [ada], sorters: [{ property: 'nmae' }] });
// @ts-expect-error
create(Store, { data: [ada], sorter: [] });

export const untyped = create(Store);
untyped.add({ id: 1, anything: true });
untyped.filters = [{ property: 'anything', value: true }];
create(Store, { data: [] }).add({ id: 1 });

export const store = create(Store<Person>);
store.set({ filters: [ada.name && { property: 'age', operator: 'in', value: [36] }], locale: 'sv' });
store.on('change', (change) => change satisfies StoreChange<Person>);
store.update(1, { age: 37 }).name.toUpperCase();
// @ts-expect-error
store.update(1, { age: 'old' });
// @ts-expect-error
store.filters = [{ property: 'age', operator: '>', value: 'old' }];
// @ts-expect-error
store.filters = [{ property: 'age', operator: 'near', value: 1 }];

export class People extends Store<Person> {
  oldest(): Person | undefined {
    this.set({ sorters: [{ property: 'age', direction: 'desc' }] });
    return this.items[0];
  }
}
export const people = create(People, { data: [ada] });
people.oldest()?.age.toFixed();
create(People).oldest();
// @ts-expect-error
create(People, { data: [{ id: 1 }] });

class Plain extends Store<Person> {}
create(Plain).items[0]?.age.toFixed();
// @ts-expect-error
create(Plain, { data: [{ id: 1 }] });

class Paged<Data extends object> extends Store<Data> {
  page = 1;
}
create(Paged<Person>, { data: [ada] }).page.toFixed();

export class Team extends (Store<Person>).with({ title: '', sorters: [{ property: 'name' }] }) {}
create(Team, { title: 'Core', data: [ada] }).title.toUpperCase();

export const list = create(List, { store, animate: true, item: (record) => ({ module: Button, label: record.name }) });
list.store?.items[0]?.age.toFixed();
list.set({ animate: { duration: 500 }, item: ({ name }) => ({ tag: 'li', text: name }) });
create(List, { store: people, item: ({ age }) => ({ vdom: { text: age } }) });
create(List, { store: inferred, item: ({ name }) => item(Button, { label: name }) });
create(List, { item: (person: Person) => ({ text: person.name }) }).store = store;
// @ts-expect-error
create(List, { store, item: (record) => ({ text: record.nmae }) });
// @ts-expect-error
create(List, { store, animate: 300 });
// @ts-expect-error
create(List, { store, item: () => 'text' });

export class PeopleList extends List<Person> {
  names(): string[] {
    return this.store!.items.map(({ name }) => name);
  }
}
create(PeopleList, { store, item: ({ name }) => ({ text: name }) }).names();

create(Container, {
  items: [
    list,
    { module: List, store, item: (record: Person) => ({ module: Button, label: record.name }) },
    { module: List, store: people, animate: true, item: (record) => ({ module: Button, label: record.name }) },
    { module: PeopleList, store, item: ({ age }) => ({ text: age.toFixed() }) },
    item(List, { store, item: ({ age }) => ({ text: age.toFixed() }) }),
  ],
}).add([{ module: List, store, item: ({ name }: Person) => ({ text: name }) }]);
create(Container)
  .add(item(List, { store, item: ({ name }) => ({ text: name }) }))
  .getItem(1);
// @ts-expect-error
create(Container, { items: [{ module: List, store: [ada] }] });
create(Container)
  .add({ module: List, store, item: (record: Person) => ({ module: Button, label: record.name }) })
  .getItem(1);
create(Container).insert(0, {
  module: List,
  store: people,
  animate: true,
  item: (record) => ({ module: Button, label: record.name }),
});
create(Container)
  .add({ module: PeopleList, store, item: ({ age }) => ({ text: age.toFixed() }) })
  .names();
// @ts-expect-error
create(Container).add({ module: List, store, animte: true });
