import type { SourceEdit } from "../../checks/check";
import type { Analysis } from "../../label/analysis";
import { Refusal } from "../../language/refusal";
import { headerEdit } from "../../language/source/header";
import { isCompiled } from "../../language/source/notation";
import { readStock, STOCK_FORMAT } from "../../language/stock";
import type { Gesture, LayoutEdit } from "../../messages/preview";
import { fieldAt, jobAt, type WrittenField } from "./find-field";
import { insertAt } from "./insert";
import { flipped, sightOf } from "./mirrors";
import { moveFields } from "./move";
import { starterFor } from "./new-fields";
import { resizeField } from "./resize";
import { refuseLossyText } from "./write";

/** The edit that a gesture in the preview stands for. It throws a `Refusal` if there is none. */
export function editFor(analysis: Analysis, gesture: Gesture): LayoutEdit {
  if (gesture.kind === "stock") return stockEdit(analysis, gesture.size);
  refuseLossyText(analysis);
  switch (gesture.kind) {
    case "move": {
      const moves = gesture.moves.map(({ field, by }) => {
        const written = named(analysis, field);
        return { written, by: sightOf(written).isFlipped ? { x: -by.x, y: by.y } : by };
      });
      return inOrder(moveFields(analysis, moves));
    }
    case "resize": {
      const written = named(analysis, gesture.field);
      return inOrder(resizeField(analysis, written, sightOf(written).isFlipped ? flipped(gesture.by) : gesture.by));
    }
    case "insert": {
      const { commands, sample } = starterFor(gesture.what, analysis.model);
      const job = gesture.job === undefined ? undefined : jobAt(analysis, gesture.job);
      const edits = insertAt(analysis, gesture.at, commands + sample, job, gesture.turns);
      const start = edits[0]!.start + edits[0]!.text.lastIndexOf(sample);
      return { edits, sample: sample ? { start, end: start + sample.length } : undefined };
    }
  }
}

function stockEdit({ source, wire, model }: Analysis, size: string): LayoutEdit {
  const stock = readStock(size, model);
  if (!stock) throw new Refusal(`"${size}" is not a label size. ${STOCK_FORMAT}`);
  return { edits: isCompiled(wire.notation) ? [headerEdit(source.text, "size", stock.written)] : [] };
}

function named(analysis: Analysis, offset: number): WrittenField {
  const written = fieldAt(analysis, offset);
  if (!written) throw new Refusal("That field is no longer in the text.");
  return written;
}

function inOrder(edits: SourceEdit[]): LayoutEdit {
  return { edits: edits.sort((a, b) => a.start - b.start) };
}
