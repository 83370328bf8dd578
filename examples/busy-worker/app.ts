import { app, Component, Container, create, item } from 'worker-elements';
import { TextField } from 'worker-elements/wrappers/mwc';
import { Checkbox } from 'worker-elements/wrappers/native';

function isPrime(number: number): boolean {
  for (let divisor = 2; divisor * divisor <= number; divisor++) if (number % divisor === 0) return false;
  return true;
}

app({
  mainView() {
    const received = create(Component, { vdom: { tag: 'dd', id: 'received' } });
    const found = create(Component, { vdom: { tag: 'dd', id: 'primes', text: '0' } });
    let candidate = 2;
    let primes = 0;
    let timer: number | undefined;

    // Blocks its thread for half a second at a time. On the page, this would freeze the field.
    function work() {
      const end = performance.now() + 500;
      while (performance.now() < end) if (isPrime(candidate++)) primes++;
      found.changeVdomRootKey('text', primes.toLocaleString('en'));
      timer = setTimeout(work, 30);
    }

    const busy = item(Checkbox, {
      attrs: { role: 'switch' },
      listeners: { change: ({ value }) => (value ? work() : clearTimeout(timer)) },
    });

    const field = create(TextField, {
      label: 'Type as fast as you can',
      icon: 'keyboard',
      outlined: true,
      listeners: { change: ({ value }) => received.changeVdomRootKey('text', value) },
    });

    return create(Container, {
      cls: 'card narrow stack',
      items: [
        {
          vdom: { tag: 'label', cls: 'choice' },
          items: [busy, { vdom: { tag: 'span', text: 'Keep the worker busy' } }],
        },
        field,
        {
          vdom: { tag: 'dl' },
          items: [
            { vdom: { tag: 'dt', text: 'Text that the worker has' } },
            received,
            { vdom: { tag: 'dt', text: 'Primes that it has found' } },
            found,
          ],
        },
      ],
    });
  },
});
