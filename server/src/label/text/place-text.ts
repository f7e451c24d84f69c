import { ESC, type Bytes } from "../../language/bytes";
import { calendarField } from "../../language/commands/text/calendar";
import { argumentOf, type Command } from "../../language/parser/command";
import type { Content, DataProblem } from "../printer/field";
import { pendingSlot } from "../printer/modifiers";
import type { Printer } from "../printer/printer";
import { state } from "../printer/state";
import type { CodePage } from "./code-pages";
import { textShape, type Typesetting } from "./text-shape";
import { characterProblems, codePageProblem, type Remedy } from "./text-problems";

/** All that decides how a field's bytes print. */
export interface TextStyle extends Typesetting, Reading {
  /** As a message would say it: "XM". */
  readonly fontName: string;
}

export interface Reading {
  readonly codePage: CodePage;
  /** The command, without its ESC, that has the printer read this field in another encoding, if the model has one. */
  readonly commandFor?: (encoding: string) => string | undefined;
}

/** The style of the job's last font command, which `WA` prints in. */
export const lastStyle = state<TextStyle | undefined>("job", () => undefined);

/** Draws the "text" of a font command. */
export function placeText(printer: Printer, command: Command, style: TextStyle): void {
  printer.set(lastStyle, style);
  const text = argumentOf(command, "text");
  const isEmpty = !text?.text && !printer.get(pendingSlot);
  if (isEmpty && printer.neighbour(1)?.spec === calendarField) return;
  if (isEmpty && !printer.neighbour(-1)?.spec?.suppliesNextCommand) {
    printer.report({
      code: "empty-text",
      at: command,
      message: `${command.spec!.code} has no text, so it prints nothing.`,
    });
  }
  // A stored format's data comes in a later job, where a command put before the data would be too late.
  const at = printer.get(pendingSlot) ? undefined : -(text?.start ?? 0);
  const remedy: Remedy = (encoding) => {
    const body = style.commandFor?.(encoding);
    if (at === undefined || !body) return undefined;
    return { title: `Add ${body}`, edits: [{ at: { start: at, end: at }, bytes: ESC + body }] };
  };
  printer.place(command, textContent(printer, style, remedy));
}

export function textContent({ sourceEncoding }: Printer, style: TextStyle, remedy?: Remedy): Content {
  const compose = (data: Bytes, report: (problem: DataProblem) => void): ReturnType<Content["compose"]> => {
    if (data === "") return undefined;
    const decoded = style.codePage.decode(data);
    const shape = textShape(printable(decoded, style), style);
    const misread = codePageProblem(data, decoded, style.codePage, sourceEncoding, remedy);
    if (misread) report(misread);
    else characterProblems(data, decoded, shape.missing, style).forEach(report);
    return shape;
  };
  return { kind: "text", name: `${style.fontName} text`, dataParameter: "text", compose };
}

/** Control characters and the like take no room. A letter and its accent become one character, as the fonts hold it. */
function printable(text: string, { lineGapDots }: Typesetting): string {
  if (!/[^ -~]/.test(text)) return text;
  const unseen =
    lineGapDots === undefined ? /[\p{Cc}\u200b-\u200f\ufeff]+/gu : /[\0-\f\x0e-\x1f\x7f-\x9f\u200b-\u200f\ufeff]+/g;
  return text.replace(unseen, "").replace(/[^][\u0300-\u036f\u3099\u309a]{1,2}/g, (pair) => pair.normalize());
}
