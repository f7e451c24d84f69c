import { TextStore } from "./text-store";
import { readXml } from "./xml";
import { damaged, type Part } from "./zip";

/** The texts that cells refer to by number. */
export function sharedStrings(part: Part | undefined): TextStore {
  const strings = new TextStore();
  const text = new CellText();
  if (!part) return strings;
  readXml(part, {
    open: (name) => text.open(name),
    text: (piece) => text.add(piece),
    close: (name) => (name === "si" ? strings.add(text.take()) : text.close(name)),
  });
  return strings;
}

const LONGEST = 1 << 20;

/** Gathers a value, or the runs of a rich text, but not the reading that Japanese Excel keeps beside it. */
export class CellText {
  private text = "";
  private isInText = false;
  private isInReading = false;

  open(name: string): void {
    if (name === "rPh") this.isInReading = true;
    this.isInText = (name === "t" || name === "v") && !this.isInReading;
  }

  close(name: string): void {
    if (name === "rPh") this.isInReading = false;
    this.isInText = false;
  }

  add(piece: string): void {
    if (this.isInText && (this.text += piece).length > LONGEST) throw damaged("a cell is longer than any can be");
  }

  take(): string {
    const { text } = this;
    this.text = "";
    // This is how a workbook writes the characters that XML cannot hold.
    return text.replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
  }
}
