import { refuseIfTooMuchData } from "../../../base/limits";

const encoder = new TextEncoder();
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

/** A list of texts that is kept off the heap, since a sheet may have millions. */
export class TextStore {
  count = 0;
  private bytes = new Uint8Array(1 << 16);
  private ends = new Uint32Array(1 << 10);

  add(text: string): void {
    const start = this.startOf(this.count);
    refuseIfTooMuchData(start + text.length + 4 * this.count, "The workbook's cells come to");
    if (start + 3 * text.length > this.bytes.length) {
      this.bytes = copied(this.bytes, new Uint8Array(Math.ceil(1.5 * (start + 3 * text.length))));
    }
    if (this.count === this.ends.length) this.ends = copied(this.ends, new Uint32Array(2 * this.count));
    this.ends[this.count++] = start + encoder.encodeInto(text, this.bytes.subarray(start)).written;
  }

  at(index: number): string | undefined {
    if (!Number.isInteger(index) || index < 0 || index >= this.count) return undefined;
    return decoder.decode(this.bytes.subarray(this.startOf(index), this.ends[index]));
  }

  private startOf(index: number): number {
    return index === 0 ? 0 : this.ends[index - 1]!;
  }
}

function copied<T extends Uint8Array | Uint32Array>(from: T, to: T): T {
  to.set(from);
  return to;
}
