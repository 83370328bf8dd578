import { defineAddon, type Addon } from 'worker-elements/main';

/** The nodes that each element's markup has brought. The element's other children are left alone. */
const inserted = new WeakMap<Element, ChildNode[]>();

async function loadHtml(): Promise<(element: Element, markup: string | undefined) => void> {
  const { default: purify } = await import('dompurify');
  return (element, markup = '') => {
    const fragment = purify.sanitize(markup, { RETURN_DOM_FRAGMENT: true }) ?? new DocumentFragment();
    for (const node of inserted.get(element) ?? []) node.remove();
    inserted.set(element, [...fragment.childNodes]);
    element.prepend(fragment);
  };
}

/** Makes the vdom's `html` key work. The markup is sanitised by DOMPurify, which loads on first use. */
export const html: Addon = defineAddon({ name: 'html', behaviours: { html: loadHtml } });
