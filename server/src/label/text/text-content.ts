import type { Bytes } from "../../base/bytes";
import type { Content, DataProblem } from "../printer/field";
import { expansion } from "../printer/modifiers";
import type { Printer } from "../printer/printer";
import type { Shape } from "../shape";
import { characterProblems } from "./rules/missing-character";
import { codePageProblem, type TextField } from "./rules/wrong-code-page";
import { textShape, type Typesetting } from "./text-shape";

/** All that decides how a field's bytes print. */
export type TextStyle = Typesetting & Pick<TextField, "fontName" | "codePage" | "commandFor">;

interface Composed {
  readonly data: Bytes;
  readonly shape: Shape;
  readonly problems: readonly DataProblem[];
}

/** `textStart` is how far into its command the data lies, if a fix may change that command. */
export function textContent(printer: Printer, style: TextStyle, textStart?: number): Content<"text"> {
  const { font } = style;
  const field: TextField = {
    model: printer.model,
    sourceEncoding: printer.sourceEncoding,
    fontName: style.fontName,
    codePage: style.codePage,
    commandFor: style.commandFor,
    fontDots: font.height / printer.get(expansion).down,
    textStart,
    fontLacks: (character) => font.glyph(character.codePointAt(0)!).isMissing === true && font.printerLacks(character),
  };
  let last: Composed | undefined;
  return {
    kind: "text",
    name: `${style.fontName} text`,
    dataParameter: "text",
    compose(data, report) {
      if (data === "" && !style.feedsAfter) return undefined;
      if (last?.data !== data) {
        const decoded = style.codePage.decode(data);
        const shape = textShape(printable(decoded, style), style);
        const misread = codePageProblem(data, decoded, field);
        last = { data, shape, problems: misread ? [misread] : characterProblems(data, decoded, shape.missing, style) };
      }
      for (const problem of last.problems) report(problem);
      return last.shape;
    },
  };
}

const UNPRINTED = /[\0-\f\x0e-\x1f\x7f-\x9f\ufeff]+/g;
const ACCENTED = /[^][\u0300-\u036f\u3099\u309a]{1,2}/g;

/** Control characters and the like take no room. A letter and its accent become one character, as the fonts hold it. */
function printable(text: string, { lineGapDots }: Typesetting): string {
  if (!/[^ -~]/.test(text)) return text;
  const lines = lineGapDots === undefined ? text.replaceAll("\r", "") : text;
  return lines.replace(UNPRINTED, "").replace(ACCENTED, (letter) => letter.normalize());
}
