import { addonFunction, app, Container, create, type AppWindow } from 'worker-elements';
import { Button } from 'worker-elements/wrappers/mwc';
import { figures, model, orderForm, settings } from './desk.ts';

const isPopup = (window: AppWindow): boolean => window.url.endsWith('?popup');

function deskView(window: AppWindow): Container {
  const action = addonFunction('popup', isPopup(window) ? 'close' : 'open');
  const move = {
    module: Button,
    label: isPopup(window) ? 'Return' : 'Pop out',
    outlined: true,
    domListeners: { click: { action } },
  };
  const formCard = create(Container, {
    cls: ['card', 'stack'],
    items: [
      { vdom: { tag: 'h2', text: 'New order' } },
      { reference: 'away', vdom: { tag: 'p', cls: 'muted', text: 'The form is in another window.' } },
      { reference: 'place', items: [] },
      { cls: 'row', items: [running.isShared && move, settings()] },
    ],
  });
  return create(Container, {
    model,
    cls: ['desk', isPopup(window) ? 'stack' : 'columns'],
    items: [!isPopup(window) && figures(), formCard],
  });
}

/** The newest window has the form. When that closes, the one before takes it back, with whatever has been typed. */
function placeForm(): void {
  const views = running.windows.flatMap(({ view }) => (view instanceof Container ? view : []));
  const place = views.at(-1)?.getReference<Container>('place');
  if (!place) orderForm.parent?.remove(orderForm, { keep: true });
  else if (orderForm.parent !== place) place.add(orderForm);
  for (const view of views) view.getReference('away')!.hidden = view === views.at(-1);
}

const running = app({ mainView: deskView });
running.on('connect', placeForm);
running.on('disconnect', placeForm);
