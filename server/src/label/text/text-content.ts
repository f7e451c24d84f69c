import { ESC, type Bytes } from "../../language/bytes";
import type { Model } from "../../language/models/model";
import type { Content, DataProblem, Repair } from "../printer/field";
import type { Printer } from "../printer/printer";
import type { Point, Shape } from "../shape";
import type { CodePage } from "./code-pages";
import { characterProblems, codePageProblem } from "./text-problems";
import { textShape, type Typesetting } from "./text-shape";

/** All that decides how a field's bytes print. */
export interface TextStyle extends Typesetting {
  /** As a message would say it: "XM". */
  readonly fontName: string;
  readonly codePage: CodePage;
  /** The command, without its ESC, that has the printer read this font in `encoding`, if the model has one. */
  readonly commandFor?: (encoding: string, model: Model) => string | undefined;
}

interface Composed {
  readonly data: Bytes;
  readonly shape: Shape;
  readonly problems: readonly DataProblem[];
}

/** `textStart` is how far into its command the data lies, if a fix may put another command before that one. */
export function textContent({ sourceEncoding, model }: Printer, style: TextStyle, textStart?: number): Content {
  const remedy = (encoding: string): Repair | undefined => {
    const body = style.commandFor?.(encoding, model);
    if (textStart === undefined || !body) return undefined;
    return { title: `Add ${body}`, edits: [{ at: { start: -textStart, end: -textStart }, bytes: ESC + body }] };
  };
  let last: Composed | undefined;
  return {
    kind: "text",
    name: `${style.fontName} text`,
    dataParameter: "text",
    compose(data, report) {
      if (data === "") return undefined;
      if (last?.data !== data) {
        const decoded = style.codePage.decode(data);
        const shape = textShape(printable(decoded, style), style);
        const misread = codePageProblem(data, decoded, style.codePage, sourceEncoding, remedy);
        last = { data, shape, problems: misread ? [misread] : characterProblems(data, decoded, shape.missing, style) };
      }
      for (const problem of last.problems) report(problem);
      return last.shape;
    },
  };
}

/** The same text, drawn `by` away from H,V. */
export function shifted(content: Content, by: Point): Content {
  return {
    ...content,
    compose(data, report) {
      const shape = content.compose(data, report);
      return shape && { ...shape, anchor: { x: -by.x, y: -by.y } };
    },
  };
}

const UNSEEN = /[\0-\f\x0e-\x1f\x7f-\x9f\u200b-\u200f\ufeff]+/g;
const ACCENTED = /[^][\u0300-\u036f\u3099\u309a]{1,2}/g;

/** Control characters and the like take no room. A letter and its accent become one character, as the fonts hold it. */
function printable(text: string, { lineGapDots }: Typesetting): string {
  if (!/[^ -~]/.test(text)) return text;
  const lines = lineGapDots === undefined ? text.replaceAll("\r", "") : text;
  return lines.replace(UNSEEN, "").replace(ACCENTED, (letter) => letter.normalize());
}
