/** An element that costs next to nothing, so that the bridge is what is timed. */
class Row extends HTMLElement {
  // For a bridge that can set attributes only.
  static observedAttributes = ['label', 'value'];
  #label = '';
  #value = '';

  get label() {
    return this.#label;
  }
  set label(label) {
    this.#label = label;
  }
  get value() {
    return this.#value;
  }
  set value(value) {
    this.#value = value;
  }
  attributeChangedCallback(name, _, text) {
    this[name] = text;
  }
  checkValidity() {
    return Number(this.#value) % 2 === 0;
  }
}

customElements.define('bench-row', Row);
