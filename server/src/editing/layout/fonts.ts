import { ESC } from "../../base/bytes";
import * as bitmapFonts from "../../language/commands/text/bitmap-fonts";
import { cgText, outlineFont, outlineText, trueTypeText } from "../../language/commands/text/scalable-fonts";
import { supportOf, type CommandSpec } from "../../language/grammar/command-spec";
import { limitsOf } from "../../language/grammar/limits";
import { forModel, type Model } from "../../language/models/model";
import { readCommand } from "../../language/parser/read-command";
import {
  bytesOf,
  contentOf,
  describing,
  foundIn,
  parameterOf,
  withParameter,
  withValue,
  type Draft,
  type Found,
  type Wording,
} from "./draft";
import { specimenOf } from "./specimen";

/** A font that text can be given. */
export interface FontOffer {
  readonly id: string;
  readonly name: string;
  /** The commands of some text in it: a `$` if it needs one, then the text's own. */
  readonly commands: readonly Wording[];
  /** Missing if it is scalable. */
  readonly cellDots?: number;
}

const BITMAP: readonly CommandSpec[] = Object.values(bitmapFonts);
const SCALABLE: readonly CommandSpec[] = [cgText, outlineText, trueTypeText];

const offered = new Map<Model, readonly FontOffer[]>();

/** The scalable fonts, then the bitmap ones from small to large. */
export function fontsOn(model: Model): readonly FontOffer[] {
  if (!offered.has(model)) {
    const has = (spec: CommandSpec): boolean => supportOf(spec, model) === "yes";
    const bitmap = BITMAP.filter(has).map((spec) => bitmapOffer(spec, model));
    const scalable = SCALABLE.filter(has).flatMap((spec) => scalableOffers(spec, model));
    offered.set(model, [...scalable, ...bitmap.sort((a, b) => a.cellDots! - b.cellDots!)]);
  }
  return offered.get(model)!;
}

/** Undefined for kanji, dates and the like, which cannot simply be given another font. */
export function fontOf(draft: Draft, model: Model): FontOffer | undefined {
  const id = draft.drawing.length === 1 && idOf(describing(draft));
  return fontsOn(model).find((offer) => offer.id === id);
}

/** The same text in another font, as near to its size as that font comes. */
export function withFont(draft: Draft, font: FontOffer, model: Model): Draft {
  const heightDots = heightOf(draft, model);
  const own = withValue(font.commands.at(-1)!, "text", contentOf(draft)!.text, model);
  const outline = own.spec === outlineText ? font.commands[0] : draft.lasting.outline;
  const changed = { ...draft, lasting: { ...draft.lasting, outline }, drawing: [own] };
  const names = font.cellDots ? ["horizontal expansion", "vertical expansion"] : ["width", "height"];
  return names.reduce((sized: Draft, name) => {
    const size = nearestAllowed(parameterOf(sized, name)!, heightDots / (font.cellDots ?? 1), model);
    return withParameter(sized, name, size, model);
  }, changed);
}

export function nearestAllowed({ of, parameter }: Found, value: number, model: Model): number {
  const [least, most] = limitsOf(of.spec, parameter, model).range ?? [value, value];
  return Math.max(least, Math.min(most, Math.round(value)));
}

function heightOf(draft: Draft, model: Model): number {
  const sample = withParameter(draft, "text", "H", model);
  return specimenOf(bytesOf([sample.lasting.expansion, ...describing(sample)]), model).fields[0]?.shape.height ?? 1;
}

function bitmapOffer(spec: CommandSpec, model: Model): FontOffer {
  const commands = exampleOf(spec, model);
  const cellDots = specimenOf(bytesOf(commands), model).fields[0]!.shape.height;
  const looks = /\b(?:bold|light|fixed(?= cells)|OCR-.)/.exec(spec.help)?.[0] ?? "proportional";
  return {
    id: idOf(commands),
    name: `${spec.code}, ${looks}, ${(cellDots / model.dotsPerMm).toFixed(1)} mm`,
    commands,
    cellDots,
  };
}

function scalableOffers(spec: CommandSpec, model: Model): FontOffer[] {
  const [first, ...rest] = exampleOf(spec, model) as [Wording, ...Wording[]];
  const choice = foundIn(first, "font")?.parameter;
  if (choice?.kind !== "choice") {
    return [{ id: idOf([first]), name: `TrueType, ${foundIn(first, "font file")?.text}`, commands: [first] }];
  }
  const latin = Object.entries(forModel(choice.choices, model)).filter(([, name]) => !name.includes("kanji"));
  return latin.map(([letter, name]) => {
    const commands = [withValue(first, "font", letter, model), ...rest];
    return { id: idOf(commands), name: first.spec === outlineFont ? `Outline, ${name}` : name, commands };
  });
}

/** The table's own example is valid on every model that has the command. */
function exampleOf(spec: CommandSpec, model: Model): Wording[] {
  const all = forModel(spec.example, model).replaceAll("<ESC>", ESC).split(ESC).slice(1);
  return all.map((body) => readCommand(body, model)).filter((each) => each.spec === spec || each.spec === outlineFont);
}

function idOf(commands: readonly Wording[]): string {
  return [commands.at(-1)!.spec?.code, foundIn(commands[0]!, "font")?.text ?? ""].join(" ").trim();
}
