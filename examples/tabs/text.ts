import { Component } from 'worker-elements';

/** Text as a config, so that it can be bound. */
export class Text extends Component.with({ text: '' }) {
  afterSetText(text: string) {
    this.changeVdomRootKey('text', text);
  }
}
