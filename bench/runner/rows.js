let serial = 0;

/** Labels come round again in the end, since worker-dom can tell no more than 65,536 strings apart. */
export const newLabel = () => `Row ${serial++ % 20_011}`;

/** What a tab's rows should be. The DOM is checked against it after each round. */
export class Rows {
  constructor(count, tag = 'bench-row') {
    this.tag = tag;
    this.labels = Array.from({ length: count }, newLabel);
    this.values = this.labels.map((_, index) => `${index}`);
  }

  /** What `checkValidity()` answers for each row. */
  get validity() {
    return this.values.map((value) => value % 2 === 0);
  }

  async check(tab) {
    const expected = this.labels.map((label, index) => `${label}=${this.values[index]}`).join();
    if ((await tab.probe('rows', this.tag)) !== expected) throw new Error('The DOM does not hold the expected rows.');
  }
}
