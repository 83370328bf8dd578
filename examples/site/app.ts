// The gallery's own app. It has a worker to itself, so a busy example does not hold it up.
import { app, Container, create } from 'worker-elements';
import type { SiteRemote } from './examples.ts';
import { navigation } from './navigation.ts';
import { sourcePanel } from './source-panel.ts';

app({
  mainView(window) {
    const frame = create(Container, { cls: 'frame', items: [navigation(window.url), { vdom: { tag: 'slot' } }] });
    void window
      .addon<SiteRemote>('site')
      .sources()
      .then((files) => frame.add(sourcePanel(files)));
    return frame;
  },
});
