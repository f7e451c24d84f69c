import type { Span } from "../../../base/span";
import type { Model } from "../../../language/models/model";
import type { Note } from "../../printer/field";
import { rule } from "../../printer/rule";

const badGraphic = rule({
  code: "bad-graphic",
  severity: "error",
  summary: "A BMP or PCX file that the printer cannot read.",
  explanation:
    "Printers take only uncompressed BMP files and PCX files with one bit a pixel, and the CX models only a PCX file that unpacks to 64 KiB at most. Save the picture in black and white, or turn it into a `GH` command with **Insert Image** or `sbpl image`.",
});

/** `problem` is a clause: "it is compressed". */
export function unreadableFile(at: Span, kind: "BMP" | "PCX", problem: string): Note {
  const message = `This is not a ${kind} file that the printer can read: ${problem}. It will not print.`;
  return { rule: badGraphic, at, message };
}

export function unpacksTooLarge(at: Span, bytes: number, most: number, { id }: Model): Note {
  const message = `This PCX file unpacks to ${bytes} bytes, and the ${id} takes ${most} at most. It will not print.`;
  return { rule: badGraphic, at, message };
}
