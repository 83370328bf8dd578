interface Rendering extends HTMLElement {
  updateComplete: Promise<boolean>;
}

interface Option extends Rendering {
  value: string;
}

export interface MwcSelect extends Rendering {
  value: string;
  items: Option[];
  selected: Option | null | undefined;
  menuElement: Rendering & { layout(): void };
  selectByValue(value: string): void;
  layoutOptions(): unknown;
}

/**
 * A select finds its options a frame or a timer late, and then drops a value that none of them has. This makes it do
 * both now, so that what it reports afterwards is what it shows.
 */
export async function selectReady(select: MwcSelect): Promise<void> {
  await select.updateComplete;
  await select.menuElement.updateComplete;
  // Only now does this promise include the set-up that follows the menu's first render.
  await select.updateComplete;

  const options = [...select.children].filter((child) => child.hasAttribute('mwc-list-item') && !child.slot);
  const { items } = select;
  if (options.length !== items.length || options.some((option, index) => option !== items[index])) {
    const { value } = select;
    select.menuElement.layout();
    select.selectByValue(value);
  } else if ((select.selected?.value ?? '') !== select.value) select.selectByValue(select.value);
  // The text of the chosen option may have changed.
  select.layoutOptions();
  while (!(await select.updateComplete));
}
