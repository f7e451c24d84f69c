import { command, type CommandSpec, type Form } from "../../grammar/command-spec";
import { choice, optional, text } from "../../grammar/parameters";
import type { ValuesOf } from "../../grammar/values";
import { ALL_SERIES, allBut, CURRENT, MB, type Series } from "../../models/model";
import { fieldExample } from "./example";

const TEXT = text("text");
const SMOOTHING = choice(
  "smoothing",
  { 0: "off", 1: "on" },
  { help: "Smooths the steps of characters that `L` enlarges at least 3 times each way." },
);

/** What may follow a font's code, with an example. */
interface Syntax<Forms> {
  readonly forms: Forms;
  readonly example: string;
}

const PLAIN = { forms: [{ parts: [TEXT] }], example: "TEXT" } as const;
const SMOOTHED = { forms: [{ parts: [SMOOTHING, TEXT] }], example: "1TEXT" } as const;
const AFTER_COMMA = { forms: [{ parts: [optional(","), TEXT] }], example: ",TEXT" } as const;
/** The sources disagree on the comma and on the digit, so either will do. */
const SMOOTHED_AFTER_COMMA = {
  forms: [{ parts: [",", SMOOTHING, TEXT] }, { parts: [SMOOTHING, TEXT] }, { parts: [",", TEXT] }],
  example: ",1TEXT",
} as const;

function font<Forms extends readonly Form[]>(
  code: string,
  looks: string,
  on: readonly Series[],
  syntax: Syntax<Forms>,
  ...equivalents: string[]
): CommandSpec<ValuesOf<Forms>> {
  return command({
    code,
    title: `Text in font ${code}`,
    help: `Prints ${looks}. \`L\` enlarges it, and \`P\` sets the gap between its characters.`,
    keywords: ["text", "font"],
    role: "field",
    on,
    equivalents,
    forms: syntax.forms,
    example: fieldExample(code + syntax.example),
  });
}

const fixed = (cell: string): string => `text in fixed cells of ${cell} dots`;
const either = (kind: string, cell: string): string =>
  `${kind} in cells of ${cell} dots, proportional under \`PS\` and fixed under \`PR\``;

/** The MB manual has no page for these, yet uses them in its examples. */
const seenOnMb = <Values>(spec: CommandSpec<Values>): CommandSpec<Values> => ({ ...spec, mayBeOn: MB });

const WITH_OLD_FONTS = allBut(...MB);
const WITH_NUMBERED_FONTS: readonly Series[] = ["MB400", ...CURRENT];

export const fontU = font("U", fixed("5 × 9"), WITH_OLD_FONTS, PLAIN, "XU");
export const fontS = seenOnMb(font("S", fixed("8 × 15"), WITH_OLD_FONTS, PLAIN, "XS"));
export const fontM = font("M", fixed("13 × 20"), WITH_OLD_FONTS, PLAIN, "XM");
export const fontWB = seenOnMb(font("WB", fixed("18 × 30"), WITH_OLD_FONTS, SMOOTHED, "XB"));
export const fontWL = font("WL", fixed("28 × 52"), WITH_OLD_FONTS, SMOOTHED, "XL");

export const fontXU = font("XU", either("text", "5 × 9"), ALL_SERIES, PLAIN);
export const fontXS = font("XS", either("text", "17 × 17"), ALL_SERIES, PLAIN);
export const fontXM = font("XM", either("text", "24 × 24"), ALL_SERIES, PLAIN);
export const fontXB = font("XB", either("bold text", "48 × 48"), ALL_SERIES, SMOOTHED);
export const fontXL = font("XL", either("light text", "48 × 48"), ALL_SERIES, SMOOTHED);
export const fontXW = font("XW", either("text", "48 × 48"), ["GT"], SMOOTHED, "XB");

export const fontX20 = font("X20", fixed("5 × 9"), WITH_NUMBERED_FONTS, AFTER_COMMA, "XU");
export const fontX21 = font("X21", either("text", "17 × 17"), WITH_NUMBERED_FONTS, AFTER_COMMA, "XS");
export const fontX22 = font("X22", either("text", "24 × 24"), WITH_NUMBERED_FONTS, AFTER_COMMA, "XM");
export const fontX23 = font("X23", either("bold text", "48 × 48"), WITH_NUMBERED_FONTS, SMOOTHED_AFTER_COMMA, "XB");
export const fontX24 = font("X24", either("light text", "48 × 48"), WITH_NUMBERED_FONTS, SMOOTHED_AFTER_COMMA, "XL");

const ocr = (name: string, cells: string, gap: number): string =>
  `${name} text in fixed cells of ${cells} dots at 203, 305 or 609 dpi; a gap of ${gap} suits readers best`;

export const fontOA = font("OA", ocr("OCR-A", "15 × 22, 22 × 33 or 44 × 66", 5), ALL_SERIES, PLAIN);
export const fontOB = font("OB", ocr("OCR-B", "20 × 24, 30 × 36 or 60 × 72", 1), ALL_SERIES, PLAIN);
