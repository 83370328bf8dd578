import { app, Component, create } from 'worker-elements';
import { Button } from 'worker-elements/wrappers/mwc';
import { playground } from '../site/playground.ts';

app({
  mainView() {
    let clicks = 0;
    const status = create(Component, { vdom: { tag: 'output', cls: 'muted', text: 'No clicks yet' } });
    const button = create(Button, {
      handler: () => status.changeVdomRootKey('text', `Clicks heard in the worker: ${++clicks}`),
    });

    return playground(button, {
      name: 'Button',
      settings: {
        label: 'Add to cart',
        icon: ['shopping_cart', 'favorite', 'send', 'download', ''],
        trailingIcon: false,
        raised: true,
        unelevated: false,
        outlined: false,
        dense: false,
        fullwidth: false,
        disabled: false,
      },
      below: [status],
    });
  },
});
