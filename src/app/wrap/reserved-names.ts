/**
 * A component's own names. An element's member with one of them gets the prefix `element` in a wrapper. The list never
 * grows, since that would break the wrappers that use a name. Some are held for features that an app may not import.
 */
export const RESERVED_NAMES: readonly string[] = /* @__PURE__ */ (
  'id parent window vdom cls style attrs hidden slot reference mounted destroyed listeners domListeners module ntype ' +
  'set unset on onDom fire update changeVdomRootKey findVdom mount unmount destroy settled call callOn read readOn ' +
  'items add insert remove removeAll getReference ' +
  'layout flex tab keepAlive floating model getModel bind controller ' +
  'validator validatorDelay errorMessages fieldError dirty touched valid validating ' +
  'focus blur getBoundingClientRect scrollIntoView scrollTo scrollBy'
).split(' ');

/** The name that an element's member has in a wrapper. */
export const wrapperName = (member: string): string =>
  RESERVED_NAMES.includes(member) ? `element${member.charAt(0).toUpperCase()}${member.slice(1)}` : member;
