import { Refusal } from "../../base/refusal";
import type { Box } from "../../label/shape";
import { canBeProportional } from "../../label/text/bitmap-text";
import { barcode1To3, barcode2To5 } from "../../language/commands/barcodes/ratio";
import { characterPitch, fixedSpacing, proportionalSpacing } from "../../language/commands/text/layout";
import type { Model } from "../../language/models/model";
import { isTemplate } from "../../language/parser/command";
import { readCommand } from "../../language/parser/read-command";
import type { FieldBox } from "../../language/source/field-box";
import { isCompiled } from "../../language/source/notation";
import { CONTENT } from "../../messages/controls";
import { captionedBy, captionOf, newCaption, withCaptions } from "./captions";
import { isEnlarged } from "./dials";
import {
  contentOf,
  describing,
  draftOf,
  foundIn,
  kindOf,
  parameterOf,
  withLasting,
  withParameter,
  withValue,
  type Draft,
  type Found,
} from "./draft";
import { commentOf, isAlignedInBox, type FieldComment } from "./field-comment";
import type { WrittenField } from "./find-field";
import { fontOf, fontsOn, nearestAllowed, withFont } from "./fonts";
import { parameterKnob, withoutMarkup, type Knob } from "./knob";
import { rotated } from "./move";
import type { Change } from "./rework";
import { familyOf, starterOf, SYMBOLOGIES, symbologyOf } from "./symbologies";
import { withWords, wordsOf } from "./words";

type DraftKnob = Knob<Draft> | undefined;
type FieldKnob = Knob<Change[]> | undefined;

/** These follow from the data, or from the choice of font or symbology. */
const IMPLIED = new Set([
  "font",
  "symbology",
  "mode",
  "data mode",
  "structured append",
  "encoding",
  "has message ID",
  "format",
]);
const SIZES = ["height", "height in points", "width", "width in points"];
const DEFAULT_PITCH = `${characterPitch.code}02`;

/** All that the panel shows of a field, in order. */
export function fieldKnobs(written: WrittenField): Knob<Change[]>[] {
  const { run, analysis } = written;
  const draft = draftOf(run, analysis.model);
  const kind = kindOf(draft);
  const own =
    kind === "text"
      ? textKnobs(written, draft)
      : kind === "barcode"
        ? barcodeKnobs(written, draft)
        : otherKnobs(written, draft);
  const asChange = (knob: DraftKnob): FieldKnob =>
    knob && { ...knob, set: (value) => [keepingCentre(written, knob.set(value))] };
  return [
    ...own.map(asChange),
    kind === "barcode" ? captionKnob(written, draft) : undefined,
    rotationKnob(written, draft),
    ...(kind ? commentKnobs(written, kind) : []),
  ].filter((knob) => knob !== undefined);
}

function textKnobs(written: WrittenField, draft: Draft): DraftKnob[] {
  const { model } = written.analysis;
  const font = fontOf(draft, model);
  const choice: DraftKnob = font && {
    property: {
      kind: "choice",
      key: "font",
      name: "Font",
      value: font.id,
      choices: fontsOn(model).map(({ id, name }) => ({ value: id, text: name })),
    },
    set: (id) =>
      withFont(
        draft,
        fontsOn(model).find((each) => each.id === id)!,
        model,
      ),
  };
  const pitch = draft.pitch?.args[0] ? draft.pitch : readCommand(DEFAULT_PITCH, model);
  return [
    wordsKnob(written, draft, "Text"),
    choice,
    ...sizeKnobs(written, draft, font?.cellDots),
    ...tableKnobs(draft, model, [...SIZES, "character set"]),
    parameterKnob(
      foundIn(pitch, "gap")!,
      model,
      (gap) => ({ ...draft, pitch: withValue(pitch, "gap", gap, model) }),
      "Pitch",
    ),
    spacingKnob(draft, model),
  ];
}

/** Size keeps the letters' proportions, and Width changes them. */
function sizeKnobs({ analysis: { model }, run }: WrittenField, draft: Draft, cellDots?: number): DraftKnob[] {
  const isBitmap = isEnlarged(draft, run.field);
  const height = isBitmap ? parameterOf(draft, "vertical expansion") : parameterOf(draft, "height", "height in points");
  const width = isBitmap ? parameterOf(draft, "horizontal expansion") : parameterOf(draft, "width", "width in points");
  if (!height || !width) return [];
  const scaled = (value: string | number): Draft => {
    const sized = withParameter(draft, height.parameter.name, value, model);
    if (width.hasPlaceholder) return sized;
    const wide = nearestAllowed(width, (Math.max(1, width.value) * Number(value)) / Math.max(1, height.value), model);
    return withParameter(sized, width.parameter.name, wide, model);
  };
  const size = parameterKnob(height, model, scaled, "Size");
  const widening = plainKnob(draft, width, model, "Width");
  if (size?.property.kind !== "number" || !cellDots)
    return [size && { ...size, property: { ...size.property, key: "size" } }, widening];
  const { value, least, most } = size.property;
  const inDots = {
    value: value * cellDots,
    least: least * cellDots,
    most: most * cellDots,
    step: cellDots,
    unit: "dots",
  };
  return [
    {
      property: { ...size.property, ...inDots, key: "size" },
      set: (dots) => scaled(Math.round(Number(dots) / cellDots)),
    },
    widening,
  ];
}

function spacingKnob(draft: Draft, model: Model): DraftKnob {
  if (!canBeProportional(draft.drawing[0]!.spec!, model)) return undefined;
  const value = draft.lasting.spacing?.spec === proportionalSpacing;
  return {
    property: {
      kind: "switch",
      key: "proportional",
      name: "Proportional",
      value,
      help: withoutMarkup(proportionalSpacing.help),
    },
    set: (isOn) => withLasting(draft, "spacing", readCommand((isOn ? proportionalSpacing : fixedSpacing).code, model)),
  };
}

function barcodeKnobs(written: WrittenField, draft: Draft): DraftKnob[] {
  return [wordsKnob(written, draft, "Data"), symbologyKnob(written, draft), ...otherKnobs(written, draft)];
}

function symbologyKnob({ analysis, run }: WrittenField, draft: Draft): DraftKnob {
  const { model } = analysis;
  const [current, words] = [symbologyOf(draft, model), wordsOf(analysis, draft, run.field)];
  const choices = SYMBOLOGIES.filter((each) => starterOf(each, model)).map(({ id, name }) => ({
    value: id,
    text: name,
  }));
  const unlisted = current ? [] : [{ value: "", text: run.field?.content.name ?? familyOf(draft, model) }];
  const changed = (id: unknown): Draft => {
    const wanted = SYMBOLOGIES.find((each) => each.id === id);
    if (!wanted || wanted === current) return draft;
    const starter = starterOf(wanted, model)!;
    const expansion = isEnlarged(starter, undefined) ? starter.lasting.expansion : draft.lasting.expansion;
    let next: Draft = {
      ...draft,
      lasting: { ...draft.lasting, expansion },
      pitch: undefined,
      drawing: starter.drawing,
    };
    // Retail codes print their digits only at some bar widths.
    for (const name of wanted.suitsCaption ? ["height", "narrow bar"] : ["height"]) {
      const [old, now] = [parameterOf(draft, name), parameterOf(next, name)];
      if (old && now && !old.hasPlaceholder)
        next = withParameter(next, name, nearestAllowed(now, old.value, model), model);
    }
    if (words === undefined) throw new Refusal("Its data is not text, so it cannot go into another kind of barcode.");
    if (words === "" && run.field?.slot) return withParameter(next, "data", "", model);
    return withWords(analysis, next, words === current?.sample ? wanted.sample : words);
  };
  return {
    property: {
      kind: "choice",
      key: "symbology",
      name: "Symbology",
      value: current?.id ?? "",
      choices: [...unlisted, ...choices],
    },
    set: changed,
  };
}

/** The printer sets the digits of a retail code itself. Any other barcode gets a text field. */
function captionKnob(written: WrittenField, draft: Draft): FieldKnob {
  const { analysis, run } = written;
  const [own] = draft.drawing;
  const property = {
    kind: "switch",
    key: "caption",
    name: "Caption",
    help: "Prints the data under the barcode.",
  } as const;
  if (!run.field || run.field.slot || parameterOf(draft, "caption")) return undefined;
  const caption = captionOf(written);
  const isRetail = /^(?:EAN-|UPC-)/.test(familyOf(draft, analysis.model));
  if (isRetail && !caption && (own!.spec === barcode1To3 || own!.spec === barcode2To5)) {
    const recoded = (isOn: unknown): Draft["drawing"][number] => {
      const code = (isOn ? barcode2To5 : barcode1To3).code;
      const growth = code.length - own!.spec!.code.length;
      const args = own!.args.map((each) => ({ ...each, start: each.start + growth, end: each.end + growth }));
      return { spec: isOn ? barcode2To5 : barcode1To3, body: code + own!.body.slice(own!.spec!.code.length), args };
    };
    return {
      property: { ...property, value: own!.spec === barcode2To5 },
      set: (isOn) => [{ run, draft: { ...draft, drawing: [recoded(isOn)] } }],
    };
  }
  return {
    property: { ...property, value: caption !== undefined },
    set: (isOn) =>
      isOn === Boolean(caption) ? [] : [caption ? { run: caption.run } : { ...newCaption(analysis, run), after: run }],
  };
}

function otherKnobs({ analysis: { model }, run }: WrittenField, draft: Draft): DraftKnob[] {
  const enlarging = (name: string, title: string): DraftKnob => {
    const found = isEnlarged(draft, run.field) ? parameterOf(draft, name) : undefined;
    return found && plainKnob(draft, found, model, title);
  };
  return [
    ...(run.field?.content.kind === "graphic" ? [] : tableKnobs(draft, model)),
    enlarging("horizontal expansion", "Width"),
    enlarging("vertical expansion", "Height"),
  ];
}

/** A knob for each number and choice of the field's own commands, but for the counts, which look after themselves. */
function tableKnobs(draft: Draft, model: Model, leftOut: readonly string[] = []): DraftKnob[] {
  const all = describing(draft).flatMap(({ args }) => args.map(({ parameter }) => parameter));
  const counts = all.flatMap((parameter) => (parameter.kind === "counted" ? parameter.countedBy : []));
  const names = [...new Set(all.map(({ name }) => name))].filter(
    (name) => !IMPLIED.has(name) && !counts.includes(name) && !leftOut.includes(name),
  );
  return names.map((name) => plainKnob(draft, parameterOf(draft, name)!, model, SHORT_NAMES[name]));
}

const SHORT_NAMES: Readonly<Record<string, string>> = {
  "narrow bar": "Bar width",
  "error correction": "Error level",
  "left and right thickness": "Sides",
  "top and bottom thickness": "Top, bottom",
};

function plainKnob(draft: Draft, found: Found, model: Model, name?: string): DraftKnob {
  return parameterKnob(found, model, (value) => withParameter(draft, found.parameter.name, value, model), name);
}

function wordsKnob({ analysis, run }: WrittenField, draft: Draft, name: string): DraftKnob {
  const words = wordsOf(analysis, draft, run.field);
  const isOpen = run.field?.slot !== undefined && contentOf(draft)!.text === "";
  const locked = isOpen
    ? "The job that recalls this format gives it."
    : words === undefined
      ? "Its bytes are not text."
      : undefined;
  return {
    property: { kind: "text", key: CONTENT, name, value: words ?? "", locked },
    set: (typed) => (typed === words ? draft : withWords(analysis, draft, String(typed), run.field)),
  };
}

function rotationKnob(written: WrittenField, draft: Draft): FieldKnob {
  const { field } = written.run;
  const angle = foundIn(draft.lasting.rotation!, "angle");
  if (!angle || !field || field.content.staysUpright || field.content.isAtCorner) return undefined;
  const turnedTo = (value: string | number): Change[] =>
    rotated(withCaptions([written]), (Number(value) - Number(angle.text) + 4) % 4);
  return parameterKnob(angle, written.analysis.model, turnedTo, "Rotation");
}

const ALIGNS: Record<FieldBox["align"], string> = { left: "Left", center: "Centre", right: "Right" };
const FITS: Record<NonNullable<FieldBox["fit"]> | "", string> = {
  "": "Let it run over",
  cut: "Cut",
  wrap: "Wrap at spaces",
  shrink: "Shrink",
};

/** For a field whose data varies: its box, and what happens within that box. */
function commentKnobs({ analysis, job, run }: WrittenField, kind: "text" | "barcode"): FieldKnob[] {
  const comment = commentOf(analysis, run);
  const { field } = run;
  const isVariable = run.drawing.some(isTemplate) || Object.keys(comment).length > 0;
  if (!field || !isVariable || !isCompiled(analysis.wire.notation)) return [];
  const { origin, turns } = field.placement;
  // Until it is given a width, the box runs to the label's far edge.
  const room = [job.size.width - origin.x, origin.y, origin.x, job.size.height - origin.y][turns]!;
  const width = Number(comment.width) || Math.max(1, room);
  const set = (change: FieldComment): Change[] => {
    const next: FieldComment = { align: comment.align, width: String(width), fit: comment.fit, ...change };
    const isPlain = (next.align ?? "left") === "left" && !next.fit && !change.width;
    return [{ run, draft: draftOf(run, analysis.model), comment: isPlain ? {} : next }];
  };
  const choosing = (
    key: "align" | "fit",
    name: string,
    all: Readonly<Record<string, string>>,
    help: string,
  ): FieldKnob => {
    const choices = Object.entries(all).map(([value, text]) => ({ value, text }));
    const property = { kind: "choice", key, name, help, choices, value: comment[key] ?? choices[0]!.value } as const;
    return { property, set: (value) => set({ [key]: String(value) }) };
  };
  const most = Math.max(job.printArea.width, job.printArea.height);
  return [
    choosing("align", "Align", ALIGNS, "Where each record's value lies in the field's box."),
    {
      property: {
        kind: "number",
        key: "box width",
        name: "Box width",
        unit: "dots",
        value: width,
        least: 1,
        most,
        help: "From where the field starts.",
      },
      set: (dots) => set({ width: String(dots) }),
    },
    kind === "text"
      ? choosing("fit", "If too long", FITS, "What happens to a value that is wider than the box.")
      : undefined,
  ];
}

/** A field that is in the middle of the label, or a caption in the middle of its barcode, stays there as its width changes. */
function keepingCentre(written: WrittenField, draft: Draft): Change {
  const { job, run } = written;
  const box = run.field?.box;
  if (!box || box.x <= 0 || !kindOf(draft) || run.drawing.some(isTemplate) || isAlignedInBox(written.analysis, run))
    return { run, draft };
  const offCentre = (area: Band, { x, width }: Band): number =>
    area.x + Math.floor(area.width / 2) - Math.floor(width / 2) - x;
  const areas = [
    captionedBy(written)?.field?.box,
    job.size.from === "guess" ? undefined : { x: 0, width: job.size.width },
  ];
  const area = areas.find((each) => each && Math.abs(offCentre(each, box)) <= 1);
  if (!area) return { run, draft };
  const across = (now: Band): number =>
    now.width === box.width ? box.x - now.x : Math.max(offCentre(area, now), -now.x);
  return { run, draft, aim: (now) => ({ x: across(now.box), y: 0 }) };
}

type Band = Pick<Box, "x" | "width">;
