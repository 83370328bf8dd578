import type { SyncRules } from '../../protocol/facets.ts';
import type { Vdom } from './types.ts';

const EVENTS = ['input', 'change'];
const TEXT: SyncRules = { value: [EVENTS, ''] };
const CHECKED: SyncRules = { checked: [EVENTS, false] };
const FILES: SyncRules = { files: [EVENTS, []] };

/** What the user can change in a native control. It returns to the vdom, which would otherwise go out of date. */
export function nativeSync(tag: string, vdom: Vdom): SyncRules | undefined {
  if (tag === 'textarea' || tag === 'select') return TEXT;
  if (tag !== 'input') return;
  const type = String((vdom.type ?? vdom.attrs?.type ?? vdom.props?.type) as string).toLowerCase();
  if (/^(submit|reset|button|image)$/.test(type)) return;
  return type === 'checkbox' || type === 'radio' ? CHECKED : type === 'file' ? FILES : TEXT;
}
