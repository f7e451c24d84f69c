import { lastAtOrBefore } from "../../base/span";

/** Finds the line and the column of an offset, both from 1, and the text of a line. */
export class Lines {
  private readonly starts = [0];

  constructor(private readonly text: string) {
    for (const ending = /\r\n?|\n/g; ending.test(text);) this.starts.push(ending.lastIndex);
  }

  positionOf(offset: number): { line: number; column: number } {
    const index = lastAtOrBefore(this.starts.length, (each) => this.starts[each]!, offset);
    return { line: index + 1, column: offset - this.starts[index]! + 1 };
  }

  textOf(line: number): string {
    return this.text.slice(this.starts[line - 1], this.starts[line]).replace(/\r?\n?$/, "");
  }
}
