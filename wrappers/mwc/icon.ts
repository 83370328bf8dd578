import { wrap } from 'worker-elements';

/** `mwc-icon`. `icon` is a name from the Material Icons font, which the page has to load. */
export class Icon extends wrap({ tag: 'mwc-icon' }).with({ icon: '' }) {
  afterSetIcon(icon: string): void {
    this.changeVdomRootKey('text', icon);
  }
}
