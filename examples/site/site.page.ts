// What every example's page has around the example itself.
import './dark-text-fields.page.ts';
import { examples, type Example } from './examples.ts';

function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

function link({ folder, title, icon }: Example): HTMLAnchorElement {
  const symbol = element('span', { className: 'material-icons', ariaHidden: 'true' }, icon);
  const anchor = element('a', { href: `../${folder}/` }, symbol, title);
  if (location.pathname.startsWith(anchor.pathname)) anchor.ariaCurrent = 'page';
  return anchor;
}

const nav = element('nav', { ariaLabel: 'Examples' }, ...examples.map(link));
const brand = element('a', { className: 'brand', href: '../' }, 'worker-elements');
document.body.prepend(element('header', { className: 'site' }, brand, nav));

// On a phone the links are one strip that scrolls sideways. scrollIntoView() would move where the Tab key starts.
void document.fonts.ready.then(() => {
  const current = nav.querySelector<HTMLElement>('[aria-current]');
  if (current) nav.scrollLeft = current.offsetLeft - (nav.clientWidth - current.offsetWidth) / 2;
});
