import type { Bytes } from "../../base/bytes";
import { lineFeed } from "../../language/commands/text/layout";
import type { Model } from "../../language/models/model";
import { isTaken, isTemplate, type Argument } from "../../language/parser/command";
import { readCommand } from "../../language/parser/read-command";
import type { BoxNote, FieldBox } from "../../language/source/field-box";
import type { Field } from "../printer/field";
import type { Job } from "../printer/job";
import type { Shape } from "../shape";
import { cutText, shapeOf, wrapText } from "./lines";
import { positionIn } from "./position";
import { shrink, type Trial } from "./shrink";
import type { Settings, Site } from "./site";

/** How a field is to be drawn: its command once for each line, under that line's settings. */
export interface Plan {
  readonly lines: readonly { readonly body: Bytes; readonly settings: Settings }[];
}

export interface Planning {
  readonly job: Job;
  readonly model: Model;
  readonly trial: Trial;
  note(kind: BoxNote["kind"], message: string): void;
}

interface Line {
  readonly body: Bytes;
  readonly shape: Shape;
}

/** Undefined if the comment cannot act on the field. */
export function planFor(site: Site, box: FieldBox, planning: Planning): Plan | undefined {
  const { job, model, note } = planning;
  const { field, command } = site;
  if (!field || (field.content.kind !== "text" && field.content.kind !== "barcode") || field.content.isAtCorner) {
    return void note(
      "unused",
      "This comment does nothing: it places text and barcodes, and the next field is neither.",
    );
  }
  if (field.slot) {
    return void note("unused", "This comment does nothing: the printer fills a stored format's field by itself.");
  }
  if ([field.placement.horizontal, field.placement.vertical].some((each) => each && isTemplate(each))) return undefined;
  if (box.fit && field.content.kind === "barcode")
    note("unused", `A barcode keeps its size, so fit=${box.fit} does nothing.`);

  const widthDots = box.widthDots ?? roomAhead(field, job);
  // A placeholder says nothing of its value's width.
  const isTooWide = field.shape.width > widthDots && !isTemplate(command);
  const fit = field.content.kind === "text" && isTooWide ? box.fit : undefined;
  const shrunk = fit === "shrink" ? shrink(site, widthDots, model, planning.trial) : undefined;
  const parts = fit === "cut" || fit === "wrap" ? partsOf(site, field, fit, widthDots, model) : undefined;
  const body = shrunk?.sizer === command ? shrunk.body : command.reading.body;
  const lines = parts ?? [{ body, shape: (shrunk?.field ?? field).shape }];

  const step = field.shape.height + lineGapOf(site, field);
  const positions = lines.map(({ shape }, index) =>
    positionIn(field, shape, { align: box.align, widthDots, down: index * step }, model),
  );
  const widest = Math.max(...lines.map(({ shape }) => shape.width));
  if (isTooWide && widest > widthDots) {
    const why = !fit ? "" : fit === "shrink" ? " Its font has no size that fits." : ` It cannot be made to ${fit}.`;
    note("overflow", `The ${field.content.name} is ${widest} dots wide, and runs over its box of ${widthDots}.${why}`);
  } else if (positions.some(({ isHeldBack }) => isHeldBack)) {
    note("overflow", `Its box reaches past the label's edge, so the ${field.content.name} is not where it should be.`);
  }
  if (parts && fit === "cut")
    note("cut", `The text is cut to "${parts[0]!.shape.text}", for its box of ${widthDots} dots.`);
  if (box.align !== "left" && lines.some(({ shape }, index) => isInexact(shape) && !positions[index]!.isByPrinter)) {
    note(
      "approximate",
      `The preview's widths for ${field.content.name} are stand-ins, so it is aligned approximately.`,
    );
  } else if (
    box.fit &&
    (fit ? isInexact(field.shape) : field.shape.width + (field.shape.widthError ?? 0) > widthDots)
  ) {
    note("approximate", `The preview's widths for ${field.content.name} are stand-ins, so it is fitted approximately.`);
  }

  const size = shrunk && shrunk.sizer !== command ? [[shrunk.sizer.spec!, shrunk.body] as const] : [];
  return {
    lines: lines.map(({ body }, index) => ({ body, settings: new Map([...positions[index]!.settings, ...size]) })),
  };
}

function isInexact({ widthError, isGuess }: Shape): boolean {
  return Boolean(widthError || isGuess);
}

/** To the label's edge, the way the field reads. */
function roomAhead({ placement: { origin, turns } }: Field, { size }: Job): number {
  return Math.max(1, [size.width - origin.x, origin.y, origin.x, size.height - origin.y][turns]!);
}

function lineGapOf({ inForce }: Site, { shape }: Field): number {
  const feed = inForce.get(lineFeed);
  return isTaken(feed, lineFeed) ? feed.values["line gap"] : Math.max(2, Math.round(shape.height / 10));
}

/** Undefined for text that cannot be parted: a counter, a date, or one that has lines of its own. */
function partsOf(site: Site, field: Field, fit: "cut" | "wrap", widthDots: number, model: Model): Line[] | undefined {
  const { spec, reading } = site.command;
  const { content, data, counter, shape } = field;
  const text: Argument | undefined = reading.args.at(-1);
  const isPlain = text?.parameter.name === "text" && text.parameter.kind === "text" && text.text === data;
  const isOneLine = shape.flow?.feed.x === 0 && shape.flow.feed.y === 0 && !shape.anchor;
  if (!isPlain || !isOneLine || counter) return undefined;
  const lines: Line[] = [];
  for (const part of fit === "cut" ? [cutText(content, data, widthDots)] : wrapText(content, data, widthDots)) {
    const body = reading.body.slice(0, text.start - 1) + part;
    // The start of a line could be taken for more of the command's code, or for a parameter.
    const again = readCommand(body, model);
    const drawn = again.spec === spec && again.args.at(-1)?.text === part ? shapeOf(content, part) : undefined;
    if (!drawn) return undefined;
    lines.push({ body, shape: drawn });
  }
  return lines;
}
