/**
 * Whole numbers from 0 to 2³² − 1, such as one for each record. They are kept off the heap, which the collector lets
 * grow to several times what it holds.
 */
export class NumberList {
  length = 0;
  private numbers = new Uint32Array(16);

  push(number: number): void {
    if (this.length === this.numbers.length) {
      const grown = new Uint32Array(2 * this.length);
      grown.set(this.numbers);
      this.numbers = grown;
    }
    this.numbers[this.length++] = number;
  }

  /** Undefined before the first and past the last. */
  get(index: number): number | undefined {
    return index < this.length ? this.numbers[index] : undefined;
  }
}
