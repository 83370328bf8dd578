import { Component, create, type Vdom } from 'worker-elements';
import { examples, type Example } from './examples.ts';

/** Links to every example, for the page at `url`. */
export function navigation(url: string): Component {
  const here = new URL('.', url).href;

  function link({ folder, title, icon }: Example): Vdom {
    const href = new URL(`../${folder}/`, url).href;
    const symbol = { tag: 'span', cls: 'icon', 'aria-hidden': 'true', text: icon };
    return { tag: 'a', href, 'aria-current': href === here ? 'page' : undefined, cn: [symbol, title] };
  }

  const brand = { tag: 'a', cls: 'brand', href: '../', text: 'worker-elements' };
  const links = { tag: 'nav', 'aria-label': 'Examples', cn: examples.map(link) };
  return create(Component, { vdom: { tag: 'header', cls: 'site', cn: [brand, links] } });
}
