import { command, type Form } from "../../grammar/command-spec";
import { choice, dots, number, pattern, text, type NumberParameter, type Part } from "../../grammar/parameters";
import { bySeries, CURRENT, E_SERIES, type ByModel, type Series } from "../../models/model";
import { fieldExample } from "./example";

const TEXT = text("text");
const WITH_OUTLINE_FONT: readonly Series[] = ["CX400", "GT", ...E_SERIES, ...CURRENT];
const OUTLINE_EXAMPLE = fieldExample("$A,080,080,0<ESC>$=Text");

const outlineSize = <Name extends string>(name: Name): NumberParameter<Name> =>
  dots(name, {
    digits: [1, 3],
    range: bySeries([50, 999], [["NX"], [1, 999]], [CURRENT, [24, 999]]),
    otherwise: "The printer uses 50.",
  });

const LATIN_OUTLINES = { A: "proportional", B: "fixed pitch" };
const KANJI_OUTLINES = {
  K: "kanji, in hex",
  L: "kanji, as bytes",
  k: "vertical kanji, in hex",
  l: "vertical kanji, as bytes",
};

export const outlineFont = command({
  code: "$",
  title: "Outline font",
  help: "Chooses the size and the style of the bold sans-serif text that `$=` prints, until the next `$` or the end of the job. The height takes in accents and descenders.",
  keywords: ["vector", "scalable", "helvetica"],
  role: "modifier",
  on: WITH_OUTLINE_FONT,
  equivalents: ["RD", "XB"],
  parameters: [
    choice("font", bySeries(LATIN_OUTLINES, [CURRENT, { ...LATIN_OUTLINES, ...KANJI_OUTLINES }])),
    ",",
    outlineSize("width"),
    ",",
    outlineSize("height"),
    ",",
    choice("style", {
      0: "solid",
      1: "hollow",
      2: "grey 1",
      3: "grey 2",
      4: "grey 3",
      5: "with a shadow",
      6: "hollow, with a shadow",
      7: "mirrored",
      8: "italic",
      9: "hollow italic, with a shadow",
    }),
  ],
  example: OUTLINE_EXAMPLE,
});

export const outlineText = command({
  code: "$=",
  title: "Text in the outline font",
  help: "Prints text at the size and in the style that `$` chose. `P` sets the gap between its characters.",
  keywords: ["text", "vector", "scalable"],
  role: "field",
  on: WITH_OUTLINE_FONT,
  equivalents: ["RD", "XB"],
  parameters: [TEXT],
  example: OUTLINE_EXAMPLE,
});

interface SizeLimits {
  readonly dots: NumberParameter["range"];
  readonly points: NumberParameter["range"];
  readonly unconfirmed: ByModel<boolean>;
}

type InDots<Name extends string> = readonly [NumberParameter<Name>];
type InPoints<Name extends string> = readonly ["P", NumberParameter<`${Name} in points`>];
type Size<Name extends string> = InDots<Name> | InPoints<Name>;

interface SizedForm<Before extends readonly Part[]> extends Form {
  readonly parts: readonly [...Before, ",", ...Size<"width">, ",", ...Size<"height">, ",", typeof TEXT];
}

/** A form for each way to give the width and the height. The first two give both in one unit. */
function sizedForms<const Before extends readonly Part[]>(
  before: Before,
  limits: SizeLimits,
  on?: readonly Series[],
): SizedForm<Before>[] {
  const { unconfirmed } = limits;
  const sizes = <Name extends string>(name: Name): [InDots<Name>, InPoints<Name>] => [
    [dots(name, { digits: [1, 3], range: limits.dots, unconfirmed })],
    ["P", number(`${name} in points`, { digits: [1, 2], range: limits.points, unit: "points", unconfirmed })],
  ];
  const [[widthInDots, widthInPoints], [heightInDots, heightInPoints]] = [sizes("width"), sizes("height")];
  return [
    { parts: [...before, ",", ...widthInDots, ",", ...heightInDots, ",", TEXT], on },
    { parts: [...before, ",", ...widthInPoints, ",", ...heightInPoints, ",", TEXT], on },
    { parts: [...before, ",", ...widthInDots, ",", ...heightInPoints, ",", TEXT], on },
    { parts: [...before, ",", ...widthInPoints, ",", ...heightInDots, ",", TEXT], on },
  ];
}

const STYLES = { 0: "regular", 1: "bold", 2: "italic", 3: "bold italic" };
const CG_FONTS = { A: "CG Times", B: "CG Triumvirate" };
const GT_FONTS = {
  ...CG_FONTS,
  F: "Futura",
  P: "CG Palacio",
  S: "CG Century Schoolbook",
  G: "CG Triumvirate Condensed",
  V: "CG Univers",
  t: "CG Times",
};
const SG_FONTS = { ...CG_FONTS, C: "a third typeface", D: "a fourth typeface" };
/** Of today's models, only the SG112-ex's page for `RD` is known. */
const WITHOUT_CG_PAGE = CURRENT.filter((series) => series !== "SG");
const CG_FONT = choice("font", bySeries(CG_FONTS, [["GT"], GT_FONTS], [["SG"], SG_FONTS]), {
  unconfirmed: bySeries(false, [CURRENT, true]),
});
const CG_SIZES: SizeLimits = {
  dots: bySeries([4, 999], [E_SERIES, [16, 999]]),
  points: bySeries([2, 99], [E_SERIES, [8, 72]]),
  unconfirmed: bySeries(false, [WITHOUT_CG_PAGE, true]),
};
const CG_STYLE = choice(
  "style",
  bySeries<Record<number, string>>(STYLES, [E_SERIES, { 0: "regular", 1: "bold" }], [["MB400"], { 0: "regular" }]),
  {
    unconfirmed: bySeries(false, [["MB400", ...WITHOUT_CG_PAGE], true]),
  },
);
const CG_CHARACTER_SET = pattern("character set", {
  help: "0 is the font's own set. Drivers also send @, which no manual describes.",
  pattern: /[^,]/,
  expected: "one character, usually 0",
});
const GT_CHARACTER_SET = number("character set", {
  digits: 2,
  meanings: {
    0: "the font's own",
    1: "ISO 8859-1, Western European",
    2: "ISO 8859-2, Central European",
    3: "ISO 8859-9, Turkish",
    4: "DOS Greek, 737",
    5: "DOS Cyrillic, 855",
    6: "DOS Arabic, 864",
    7: "Thai, 874",
    8: "DOS Western European, 850",
  },
});
const WITH_CG_STYLES: readonly Series[] = ["MB400", ...E_SERIES, ...CURRENT];

export const cgText = command({
  code: "RD",
  title: "Text in a CG font",
  help: "Prints scalable serif or sans-serif text. Each size is in dots, or in points of 0.35 mm after a `P`.",
  keywords: ["text", "font", "scalable", "raster", "times", "triumvirate"],
  role: "field",
  on: ["GT", ...WITH_CG_STYLES],
  equivalents: ["$=", "XM"],
  forms: [
    ...sizedForms([CG_FONT, CG_CHARACTER_SET, CG_STYLE], CG_SIZES, WITH_CG_STYLES),
    ...sizedForms([CG_FONT, GT_CHARACTER_SET], CG_SIZES, ["GT"]).slice(0, 2),
  ],
  example: fieldExample("RDB00,040,040,Text"),
});

const WITH_UNICODE_FONTS: readonly Series[] = ["NX", "S8x", "SG"];
const UNICODE_SIZES = { dots: [20, 999], points: [9, 99] } as const;
const ENCODING = number("encoding", { digits: [1, 2], meanings: { 0: "UTF-8", 1: "UTF-16" }, range: [0, 99] });

export const multilingualText = command({
  code: "RG",
  title: "Multilingual text",
  help: "Prints scalable Unicode text in one of the printer's font sets. Each size is in dots, or in points of 0.35 mm after a `P`.",
  keywords: ["text", "font", "scalable", "unicode", "thai", "arabic"],
  role: "field",
  on: WITH_UNICODE_FONTS,
  equivalents: ["RD"],
  forms: sizedForms(
    [
      ENCODING,
      ",",
      number("font set", { digits: [1, 3], range: [0, 999], meanings: { 2: "Thai", 13: "Arabic" } }),
      ",",
      choice("style", STYLES),
    ],
    { ...UNICODE_SIZES, unconfirmed: false },
  ),
  example: fieldExample("RG0,2,0,040,040,Text"),
});

export const trueTypeText = command({
  code: "RH",
  title: "Text in a TrueType font",
  help: "Prints scalable Unicode text in a font file that the printer holds, such as SATO0.ttf. Each size is in dots, or in points of 0.35 mm after a `P`.",
  keywords: ["text", "font", "scalable", "unicode", "ttf"],
  role: "field",
  on: WITH_UNICODE_FONTS,
  equivalents: ["RD"],
  isUnsourced: true,
  forms: sizedForms(
    [ENCODING, ",", text("font file", { until: "," }), ",", choice("style", STYLES, { unconfirmed: true })],
    {
      ...UNICODE_SIZES,
      unconfirmed: true,
    },
  ),
  example: fieldExample("RH0,SATO0.ttf,0,040,040,Text"),
});
