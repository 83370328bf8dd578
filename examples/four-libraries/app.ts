import { app, Component, Container, create, Form, item } from 'worker-elements';
// `npm start` writes these. An app of your own runs `npx worker-elements wrap <package> --out <folder>`.
import {
  MdFilledButton,
  MdOutlinedButton,
  MdOutlinedTextField,
} from '../../test/libraries/generated/material-web/index.ts';
import { SlRadioButton, SlRadioGroup } from '../../test/libraries/generated/shoelace/index.ts';
import { VaadinComboBox } from '../../test/libraries/generated/vaadin/index.ts';
import { WaSlider, WaSwitch } from '../../test/libraries/generated/web-awesome/index.ts';

const CITIES = ['Amsterdam', 'Berlin', 'Copenhagen', 'Dublin', 'Lisbon', 'Madrid', 'Milan', 'Prague', 'Vienna'];
const ROOMS: Record<string, { seats: number; price: number }> = {
  Booth: { seats: 4, price: 90 },
  Studio: { seats: 8, price: 180 },
  Loft: { seats: 12, price: 320 },
};
const LUNCH = 15;

type Values = Record<string, unknown>;

const euros = new Intl.NumberFormat('en', { style: 'currency', currency: 'EUR', maximumFractionDigits: 0 }).format;
const roomOf = ({ room }: Values) => ROOMS[String(room)]!;
const totalOf = (values: Values) => euros(roomOf(values).price + (values.lunch ? Number(values.people) * LUNCH : 0));
const words = (text: string) => [{ vdom: { tag: 'span', text } }];

const section = (title: string, library: string, ...fields: Component[]) =>
  create(Container, {
    vdom: { tag: 'section' },
    items: [
      {
        vdom: {
          tag: 'div',
          cn: [
            { tag: 'h3', text: title },
            { tag: 'p', cls: 'library', text: library },
          ],
        },
      },
      item(Container, { cls: 'stack', items: fields }),
    ],
  });

app({
  mainView() {
    const city = create(VaadinComboBox, {
      name: 'city',
      label: 'City',
      placeholder: 'Type to search',
      elementItems: CITIES,
      required: true,
      errorMessages: { valueMissing: 'Choose a city' },
    });
    const room = create(SlRadioGroup, {
      name: 'room',
      label: 'Size',
      value: 'Studio',
      items: Object.keys(ROOMS).map((value) => item(SlRadioButton, { value, items: words(value) })),
      // A rule on one library's field, which reads another's.
      validator(value, { values }) {
        const { seats } = roomOf({ room: value });
        return Number(values.people) > seats && `The ${value} seats only ${seats}`;
      },
    });
    const people = create(WaSlider, { name: 'people', min: 1, max: 12, value: 6, withMarkers: true });
    const lunch = create(WaSwitch, { name: 'lunch', items: words(`Lunch, at ${euros(LUNCH)} each`) });
    const email = create(MdOutlinedTextField, {
      name: 'email',
      label: 'Email',
      type: 'email',
      autocomplete: 'email',
      required: true,
      noAsterisk: true,
      errorMessages: { valueMissing: 'Enter your email', typeMismatch: 'Use the form name@example.org' },
    });
    const total = create(Component, { vdom: { tag: 'output' } });

    const form = create(Form, {
      cls: 'booking',
      items: [
        { vdom: { tag: 'h2', text: 'Book a meeting room' } },
        section('Place', 'Vaadin', city),
        section('Group', 'Web Awesome', people, lunch),
        section('Room', 'Shoelace', room),
        section('Contact', 'Material Web', email),
        {
          vdom: { tag: 'footer' },
          items: [
            { vdom: { tag: 'p', cls: 'muted' }, items: [total, ...words(' for the day')] },
            item(MdFilledButton, { type: 'submit', items: words('Book the room') }),
          ],
        },
      ],
      listeners: { submit: ({ values }) => confirm(values) },
    });

    function showChoices() {
      const { values } = form;
      people.label = `People: ${values.people}`;
      room.helpText = `Seats ${roomOf(values).seats}, at ${euros(roomOf(values).price)} a day`;
      total.changeVdomRootKey('text', totalOf(values));
    }
    people.on('change', showChoices);
    lunch.on('change', showChoices);
    room.on('change', showChoices);
    showChoices();

    const heading = create(Component, { vdom: { tag: 'h2', tabIndex: -1 } });
    const note = create(Component, { vdom: { tag: 'p', cls: 'muted' } });
    const done = create(Container, {
      cls: 'stack done',
      hidden: true,
      items: [heading, note, item(MdOutlinedButton, { handler: startAgain, items: words('Book another') })],
    });

    function confirm(values: Values) {
      const group = `${values.people}, ${values.lunch ? 'with' : 'without'} lunch`;
      heading.changeVdomRootKey('text', `The ${values.room} in ${values.city} is yours`);
      note.changeVdomRootKey('text', `${totalOf(values)} for ${group}. Nothing was sent to ${values.email}.`);
      form.hidden = true;
      done.hidden = false;
      return heading.focus();
    }

    function startAgain() {
      form.reset();
      form.hidden = false;
      done.hidden = true;
      return city.focus();
    }

    return create(Container, { cls: 'card', items: [form, done] });
  },
});
