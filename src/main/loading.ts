import { kitError } from '../protocol/errors.ts';
import { BEHAVIOUR, isNothing } from '../protocol/facets.ts';
import { importDefault } from '../protocol/import-default.ts';
import { ADOPT, CALL, CREATE, EMPTY, MOVE, SETTLE, WRITE } from '../protocol/operations.ts';
import type { Behaviour } from './addon.ts';
import type { Job } from './inbox.ts';
import type Interaction from './interaction/index.ts';
import { kindOf, type Page } from './page.ts';

type Loader = () => unknown;

const builtInBehaviours: Record<string, Loader> = {
  sync: () => import('./sync/index.ts'),
  animate: () => import('./animate/index.ts'),
  form: () => import('./form/index.ts'),
};

/** Missing until a page has needed it. */
export let interaction: typeof Interaction | undefined;

const importInteraction = (): unknown => import('./interaction/index.ts');

/** What each loader has given. Two apps on one page need not have the same addons, so a name would not do as the key. */
const loaded = new Map<Loader, unknown>();

function behaviourLoader(page: Page, facet: string): Loader | undefined {
  const name = facet.slice(1);
  return builtInBehaviours[name] ?? page.addons.get(name)?.behaviours?.[name];
}

export function behaviour(page: Page, facet: string): Behaviour {
  const loader = behaviourLoader(page, facet);
  const found = loaded.get(loader!);
  if (found) return found as Behaviour;
  throw loader
    ? kitError('load-failed', `Could not load ${facet}.`)
    : kitError('unsafe', `"${facet.slice(1)}" needs its addon. Pass it to start().`);
}

/**
 * Loads the page code that a batch needs: nothing if it is all here. The batch's libraries start loading alongside, but
 * are not waited for. Never rejects.
 */
export function loadCode(page: Page, jobs: Job[]): Promise<unknown> | undefined {
  const loads = new Set<Promise<unknown>>();
  // Destructuring an array by position goes through an iterator, which shows in loops as hot as this.
  for (const { 0: code, 2: facets, 3: method } of jobs) {
    let isInteractive = code === CALL ? method !== SETTLE : code === ADOPT || code === EMPTY || code === MOVE;
    if (code === CREATE || code === WRITE) {
      for (const facet in facets) {
        isInteractive ||= !interaction && (isNothing(facets[facet]) || typeof facets[facet] === 'object');
        const loader = facet[0] === BEHAVIOUR && behaviourLoader(page, facet);
        if (loader && !loaded.has(loader)) loads.add(loadChunk(page, facet, loader));
      }
    }
    if (isInteractive && !interaction) loads.add(loadChunk(page, 'the kit', importInteraction));
  }
  if (!loads.size) return;
  for (const [code, , , tag] of jobs)
    if (code === CREATE && !customElements.get(tag)) loadTag(page, tag)?.catch(() => {});
  return Promise.allSettled(loads);
}

/** It gets a second try at once: the batch goes on without it, and would leave elements that hear nothing. */
const loadChunk = (page: Page, label: string, loader: Loader): Promise<unknown> =>
  once(page, label, async () => {
    loaded.set(loader, await importDefault(loader).catch(() => importDefault(loader)));
    interaction = loaded.get(importInteraction) as typeof Interaction | undefined;
  });

/** Loads the library that defines a tag. Nothing if no addon knows the tag. */
export function loadTag(page: Page, tag: string): Promise<unknown> | undefined {
  const addon = page.owners.get(tag);
  return (
    addon &&
    once(page, `<${tag}> of "${addon.name}"`, async () => {
      const library = kindOf(page, tag).library!;
      await once(page, `"${library.name}"`, async () => library.setup?.());
      await importDefault(addon.elements![tag]!);
      if (!customElements.get(tag)) throw new Error('Its module does not define it.');
    })
  );
}

/** Shares one load among all who wait for it, and reports its failure once. */
function once(page: Page, label: string, load: () => Promise<unknown>): Promise<unknown> {
  if (!page.loads.has(label)) {
    const result = load().catch((cause: unknown) => {
      const error = kitError('load-failed', `Could not load ${label}: ${String(cause)}`, cause);
      page.failed.push(label);
      page.report(error);
      throw error;
    });
    page.loads.set(label, result);
  }
  return page.loads.get(label)!;
}
