import { fromHex, inHex, toBytes, withoutLineBreaks, type Bytes } from "../../../base/bytes";
import { command, type CommandSpec, type Form } from "../../grammar/command-spec";
import {
  choice,
  counted,
  number,
  pattern,
  text,
  type ChoiceParameter,
  type CountedParameter,
  type PatternParameter,
} from "../../grammar/parameters";
import type { ValuesOf } from "../../grammar/values";
import { allBut, bySeries, CURRENT, E_SERIES, type Model, type Series } from "../../models/model";
import { hasKanji, kanjiCodes, WITHOUT_KANJI } from "./behaviour";
import { fieldExample } from "./example";
import { KANJI_CELLS } from "./kanji-cells";

const HEX_MODES = { H: "hex", I: "hex, smoothed", J: "hex, bold", K: "hex, bold and smoothed" };
const BYTE_MODES = { B: "bytes", C: "bytes, smoothed", D: "bytes, bold", E: "bytes, bold and smoothed" };

const isHex = (digits: string): boolean => /^(?:[0-9A-Fa-f]{2}|[\r\n])*$/.test(digits.slice(0, 9998));
const NOT_HEX = "it is not pairs of hex digits";

const hexText = (objection: (digits: string) => string | undefined): PatternParameter<"text"> =>
  pattern("text", { pattern: /[^]*/, expected: "two hex digits for each byte", objection });

const KANJI_FORMS = [
  { parts: [choice("mode", BYTE_MODES), text("text")] },
  { parts: [choice("mode", HEX_MODES), hexText((digits) => (isHex(digits) ? undefined : NOT_HEX))] },
] as const;

/** Where the models without kanji keep custom characters. */
const SLOTS = [0x21, 0x52] as const;

function objectionToSlots(bytes: Bytes): string | undefined {
  const slots = [...bytes.matchAll(/\x90([^])|[^\r\n][^]/g)].flatMap(([, slot]) => slot?.charCodeAt(0) ?? []);
  const wrong = slots.find((slot) => slot < SLOTS[0] || slot > SLOTS[1]);
  if (wrong === undefined) return undefined;
  return `there is no custom character ${inHex(wrong)}, as they run from ${SLOTS.map((slot) => inHex(slot)).join(" to ")} in hex`;
}

const BYTE_SLOTS = pattern("text", {
  pattern: /[^]*/,
  expected: "two bytes for each character",
  objection: objectionToSlots,
});
const HEX_SLOTS = hexText((digits) =>
  isHex(digits) ? objectionToSlots(toBytes(fromHex(withoutLineBreaks(digits)))) : NOT_HEX,
);

/** `K1` and `K2`, which some models have only for custom characters. */
const RECALL_FORMS = [
  { ...KANJI_FORMS[0], on: allBut(...WITHOUT_KANJI) },
  { ...KANJI_FORMS[1], on: allBut(...WITHOUT_KANJI) },
  { parts: [choice("mode", { B: BYTE_MODES.B }), BYTE_SLOTS], on: WITHOUT_KANJI },
  { parts: [choice("mode", { H: HEX_MODES.H }), HEX_SLOTS], on: WITHOUT_KANJI },
] as const;

const WITH_CUSTOM_CHARACTERS = allBut("MB200");
const ARROW = { 1: `018003C007E00FF01FF8${"03C0".repeat(11)}`, 2: `00180000FF00${"003C00".repeat(22)}` };
const storeJob = (size: 1 | 2): string => `<ESC>A<ESC>T${size}H21${ARROW[size]}<ESC>Z`;

export type KanjiFont = CommandSpec<ValuesOf<typeof KANJI_FORMS>>;

function kanjiFont(code: string, on: readonly Series[] = CURRENT): KanjiFont {
  const { size, hasHalfWidth } = KANJI_CELLS[code[1]!]!;
  const more = hasHalfWidth ? HALF_WIDTH : on === WITH_CUSTOM_CHARACTERS ? RECALL : "";
  const direction = code.startsWith("k") ? "Vertical kanji" : "Kanji";
  return command({
    code,
    title: `${direction}, ${size} dots${hasHalfWidth ? ", with half-width characters" : ""}`,
    help: `Prints two-byte characters in cells of ${size} × ${size} dots, in the code that \`KC\` chose.${more} \`L\` enlarges them.`,
    keywords: ["text", "font", "japanese", "chinese", "korean"],
    role: "field",
    on,
    forms: on === WITH_CUSTOM_CHARACTERS ? RECALL_FORMS : KANJI_FORMS,
    example: (model) =>
      hasKanji(model)
        ? fieldExample(`${code}H4974494A`)
        : `${storeJob(size === 16 ? 1 : 2)}<ESC>A${fieldExample(`${code}H9021`)}<ESC>Q1<ESC>Z`,
  });
}

const HALF_WIDTH = " One-byte letters and kana take half a cell.";
const RECALL = " It also prints a character that `T` stored: 90 and its code in JIS, or F0 and its code in Shift_JIS.";

export const kanji1 = kanjiFont("K1", WITH_CUSTOM_CHARACTERS);
export const kanji2 = kanjiFont("K2", WITH_CUSTOM_CHARACTERS);
export const kanji3 = kanjiFont("K3", ["MB400", ...CURRENT]);
export const kanji4 = kanjiFont("K4");
export const kanji5 = kanjiFont("K5");
export const kanji8 = kanjiFont("K8");
export const kanji9 = kanjiFont("K9");
export const kanjiA = kanjiFont("KA");
export const kanjiB = kanjiFont("KB");
export const kanjiD = kanjiFont("KD");
export const verticalKanji1 = kanjiFont("k1");
export const verticalKanji2 = kanjiFont("k2");
export const verticalKanji3 = kanjiFont("k3");
export const verticalKanji4 = kanjiFont("k4");
export const verticalKanji5 = kanjiFont("k5");
export const verticalKanji8 = kanjiFont("k8");
export const verticalKanji9 = kanjiFont("k9");
export const verticalKanjiA = kanjiFont("kA");
export const verticalKanjiB = kanjiFont("kB");
export const verticalKanjiD = kanjiFont("kD");

export const kanjiCode = command({
  code: "KC",
  title: "Kanji code",
  help: "How the printer reads the text of the `K` commands, until power-off. Without it, the printer's own setting decides.",
  keywords: ["encoding", "japanese", "shift_jis"],
  role: "modifier",
  on: [...E_SERIES, ...CURRENT],
  parameters: [choice("code", kanjiCodes, { unconfirmed: bySeries(false, [CURRENT, true]) })],
  example: `<ESC>KC1${fieldExample("K9H95949569")}`,
});

export const kanjiSet = command({
  code: "KS",
  title: "Kanji set",
  help: "Chooses the language whose characters the `K` commands print.",
  keywords: ["japanese", "chinese", "korean"],
  role: "modifier",
  on: ["NX"],
  parameters: [
    choice(
      "set",
      {
        0: "Japanese",
        1: "Japanese, second set",
        2: "Japanese, third set",
        3: "Simplified Chinese",
        5: "Traditional Chinese",
        6: "Korean",
      },
      { unconfirmed: true },
    ),
  ],
  example: "<ESC>A<ESC>KS0<ESC>Z",
});

const kanjiTypeface = (code: string, name: string): CommandSpec =>
  command({
    code,
    title: `${name} kanji`,
    help: `Chooses the ${name} typeface for kanji. No source gives its parameters, and the preview keeps its own typeface.`,
    role: "setting",
    on: ["NX"],
    parameters: [text("parameters")],
    example: `<ESC>A<ESC>${code}<ESC>Z`,
  });

export const minchoKanji = kanjiTypeface("KM", "Mincho");
export const gothicKanji = kanjiTypeface("KG", "Gothic");

interface CharacterForm extends Form {
  readonly parts: readonly [
    ChoiceParameter<"size">,
    ChoiceParameter<"format">,
    PatternParameter<"code">,
    CountedParameter<"data">,
  ];
}

/** A code is the second byte of the character: from 21 in JIS, from 40 in Shift_JIS, and from 00 in UTF-16. */
function customCharacterForms(on: readonly Series[], first: number, last: number): CharacterForm[] {
  const range = `${inHex(first)} to ${inHex(last)}`;
  const objection = (code: number): string | undefined =>
    code < first || code > last ? `codes run from ${range} in hex` : undefined;
  const hex = [
    choice("format", { H: "hex" }),
    pattern("code", {
      pattern: /[0-9A-Fa-f]{2}/,
      expected: "two hex digits",
      objection: (digits) => objection(parseInt(digits, 16)),
    }),
  ] as const;
  const binary = [
    choice("format", { B: "binary" }),
    pattern("code", { pattern: /[^]/, expected: "one byte", objection: (byte) => objection(byte.charCodeAt(0)) }),
  ] as const;
  return [16, 24].flatMap((dots, index): CharacterForm[] => {
    const size = choice("size", { [index + 1]: `${dots} × ${dots} dots` });
    const data = (content: "hex" | "binary"): CountedParameter<"data"> =>
      counted("data", { content, countedBy: [], times: (dots * dots) / 8 });
    return [
      { parts: [size, ...hex, data("hex")], on },
      { parts: [size, ...binary, data("binary")], on },
    ];
  });
}

const downloadsCharacters: (model: Model) => boolean = bySeries(false, [["MB400"], true]);

export const storeCharacter = command({
  code: "T",
  title: "Store a custom character",
  help: "Keeps a dot pattern, row by row with the high bit on the left, for `K1` (16 dots) or `K2` (24 dots) to print. Power-off loses it. On the MB400i and MB410i it only announces the characters, which follow in download mode.",
  keywords: ["external character", "gaiji", "symbol"],
  role: "memory",
  on: WITH_CUSTOM_CHARACTERS,
  forms: [
    ...customCharacterForms(WITHOUT_KANJI, ...SLOTS),
    ...customCharacterForms(E_SERIES, 0x21, 0x9e),
    ...customCharacterForms(CURRENT, 0x00, 0x9e),
    {
      parts: [
        choice("size", { 1: "16 × 16 dots", 2: "24 × 24 dots", 3: "22 × 22 dots" }),
        number("characters", { digits: 2, range: [1, 95] }),
      ],
      on: ["MB400"],
    },
  ],
  example: (model) => (downloadsCharacters(model) ? "<ESC>A<ESC>T101<ESC>Z" : storeJob(1)),
});
