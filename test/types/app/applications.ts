import { Component, Container, Controller, create, HBox, Model, Tabs } from 'worker-elements';
import { Button, TextField } from 'worker-elements/wrappers/mwc';

declare module 'worker-elements' {
  interface ModelData {
    user: { name: string; age: number };
    tags: string[];
  }
}

export class Home extends Component.with({ greeting: '' }) {}
declare const loadShop: () => Promise<{ default: typeof Home }>;

export const tabs = create(Tabs, {
  activeIndex: 0,
  items: [
    { module: Home, tab: { text: 'Home', route: 'home' } },
    { module: loadShop, tab: { text: 'Shop', route: 'shop' }, keepAlive: true, greeting: 'Hi' },
    { module: () => import('./lazy.js'), tab: { text: 'Lazy' }, size: 2 },
    { module: HBox, gap: 8, flex: 1 },
  ],
  listeners: { activate: ({ index }) => index.toFixed() },
});
tabs.add({ module: loadShop, lazy: { loading: 'Wait' } });
// @ts-expect-error
create(Tabs, { items: [{ module: loadShop, greeting: 5 }] });

export const model = create(Model, { data: { user: { name: 'Ada', age: 36 }, local: 1 } });
create(Container, {
  model,
  items: [
    { module: Button, bind: { label: (data) => `Hello ${data.user.name}` }, handler: 'onGreet' },
    { module: TextField, bind: { value: { twoWay: 'user.name' }, label: 'tags.0' }, listeners: { change: 'onChange' } },
  ],
});
model.setData({ 'user.name': 'Grace', local: 2 });
model.data.local satisfies number;
tabs.getModel().setData({ 'user.age': 37 });
// @ts-expect-error
model.setData({ 'user.name': 5 });
// @ts-expect-error
model.setData({ 'user.nmae': 'Grace' });
// @ts-expect-error
create(Button, { bind: { label: (data) => data.user.age } });
// @ts-expect-error
create(Button, { bind: { lable: 'user.name' } });
// @ts-expect-error
create(Button, { bind: { label: 'user.nmae' } });

export class Editor extends Controller.with({ routes: { 'users/:id': 'onUser' } }) {
  onUser({ id }: { id: string }) {
    this.getReference<TextField>('name').value = id;
  }
}
create(Container, { controller: Editor, model: { module: Model, data: {} } });
