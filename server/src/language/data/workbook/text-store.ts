import { refuseIfTooMuchData } from "../../../base/limits";
import { NumberList } from "../../../base/number-list";

const encoder = new TextEncoder();
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

/** A list of texts that is kept off the heap, since a sheet may have millions. */
export class TextStore {
  private bytes = new Uint8Array(1 << 16);
  private readonly ends = new NumberList();

  get count(): number {
    return this.ends.length;
  }

  add(text: string): void {
    const start = this.startOf(this.count);
    refuseIfTooMuchData(start + text.length + 4 * this.count, "The workbook's cells come to");
    if (start + 3 * text.length > this.bytes.length) {
      const grown = new Uint8Array(Math.ceil(1.5 * (start + 3 * text.length)));
      grown.set(this.bytes);
      this.bytes = grown;
    }
    this.ends.push(start + encoder.encodeInto(text, this.bytes.subarray(start)).written);
  }

  at(index: number): string | undefined {
    const end = this.ends.get(index);
    return end === undefined ? undefined : decoder.decode(this.bytes.subarray(this.startOf(index), end));
  }

  private startOf(index: number): number {
    return this.ends.get(index - 1) ?? 0;
  }
}
