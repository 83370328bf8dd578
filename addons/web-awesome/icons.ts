interface WaIcon extends HTMLElement {
  library: string;
  getIconSource(): Promise<{ url?: string; fromLibrary: boolean }>;
}

/** The start of a free icon's address on Font Awesome's CDN. One with a query is from a kit that the page has named. */
const CDN_FOLDER = /^https:\/\/[^/]+\/releases\/v[^/]+\/svgs(?=\/[^?]+$)/;

/**
 * Makes icons that would come from the CDN come from `path`. Web Awesome's `setIconPath()` reaches only the copy of the
 * library that it is imported from, and this addon imports none. A page that does call it is obeyed.
 */
export async function serveIconsFrom(path: string): Promise<void> {
  const prototype = (await customElements.whenDefined('wa-icon')).prototype as WaIcon;
  const { getIconSource } = prototype;
  prototype.getIconSource = async function (this: WaIcon) {
    const source = await getIconSource.call(this);
    if (!source.fromLibrary || this.library !== 'default') return source;
    return { ...source, url: source.url?.replace(CDN_FOLDER, () => path.replace(/\/$/, '')) };
  };
}
