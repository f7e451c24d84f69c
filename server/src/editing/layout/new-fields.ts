import { ESC, type Bytes } from "../../language/bytes";
import type { Model } from "../../language/models/model";
import type { Reading } from "../../language/parser/command";
import { parse } from "../../language/parser/parse";
import { Refusal } from "../../language/refusal";
import type { NewField } from "../../messages/preview";

/** A field's commands, then the sample data that ends them. */
export interface Starter {
  readonly commands: Bytes;
  readonly sample: string;
}

/** The best starting point for a new field among those that the model has, at much the same size on any head. */
export function starterFor(what: NewField, model: Model): Starter {
  const candidates = candidatesFor(what, model).map(([commands, sample = ""]) => ({
    commands: ESC + commands,
    sample,
  }));
  const readings = ({ commands, sample }: Starter): Reading[] =>
    parse(commands + sample, model).commands.map((each) => each.reading);
  const starter =
    candidates.find((each) => readings(each).every(({ support, isDropped }) => support === "yes" && !isDropped)) ??
    candidates.find((each) => readings(each).every(({ isDropped }) => !isDropped));
  if (!starter) throw new Refusal(`The ${model.id} has no command for ${what === "qr" ? "a QR code" : `a ${what}`}.`);
  return starter;
}

function candidatesFor(what: NewField, { dotsPerMm }: Model): (readonly [commands: Bytes, sample?: string])[] {
  const dots = (mm: number, digits: number): string => String(Math.round(mm * dotsPerMm)).padStart(digits, "0");
  const [rule, cell] = [dots(0.375, 2), dots(0.625, 2)];
  switch (what) {
    case "text":
      return [["XM", "Text"]];
    case "barcode":
      return [[`BG${dots(0.25, 2)}${dots(10, 3)}>H`, "ABC123"]];
    case "qr":
      return [
        [`2D30,M,${cell},0,0${ESC}DS2,`, "SAMPLE"],
        [`BQ20${cell},2`, "SAMPLE"],
      ];
    case "line":
      return [[`FW${rule}H${dots(25, 4)}`]];
    case "box":
      return [[`FW${rule}${rule}V${dots(12.5, 4)}H${dots(25, 4)}`]];
  }
}
