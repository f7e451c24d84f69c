import type { Analysis } from "../../label/analysis";
import type { Field } from "../../label/printer/field";
import type { Model } from "../../language/models/model";
import type { Command } from "../../language/parser/command";
import { spanAt } from "../../base/span";
import { describeSize, toInches, toMm } from "../describe";
import { fieldOf, positionOf } from "../fields";
import { oneLine, type Block, type Fact } from "../markup";
import { describeJob } from "../outline";
import { pictureOf, storedGraphic } from "./picture";

/** What the virtual printer made of a command: its field, its stored graphic or its job. */
export function fieldFacts({ printout, model }: Analysis, command: Command): Block[] {
  const job = spanAt(printout.jobs, command.start);
  if (!job) return [];
  if (command.spec?.role === "job") return [{ kind: "facts", facts: [["This job", describeJob(job, model)]] }];
  const field = fieldOf(job, command);
  if (!field) return pictureOf(storedGraphic(command, model));
  return [
    ...pictureOf(field.content.kind === "graphic" ? field.shape : undefined),
    { kind: "facts", facts: contentFacts(field), isRunIn: true },
    { kind: "facts", facts: placementFacts(field, model), isRunIn: true },
  ];
}

const MOST_CHARACTERS = 200;

function contentFacts({ content, shape }: Field): Fact[] {
  const said: Fact[] = shape.text
    ? [[content.kind === "barcode" ? `${content.name} reads` : "Prints", shape.text]]
    : [];
  return [...said, ...(shape.details ?? [])].map(([name, value]) => [name, oneLine(value, MOST_CHARACTERS)]);
}

function placementFacts(field: Field, model: Model): Fact[] {
  const { placement, box, content } = field;
  const { expansion, turns } = placement;
  const position = positionOf(field);
  const inches = `${toInches(box.width, model)} × ${toInches(box.height, model)} in`;
  const facts: Fact[] = [
    [
      "Position",
      position
        ? `H ${position.x}, V ${position.y} (${toMm(position.x, model)}, ${toMm(position.y, model)} mm)`
        : "filled from data",
    ],
    ["Field size", `${box.width} × ${box.height} dots (${describeSize(box, model)}, ${inches})`],
  ];
  if (content.kind === "text" || content.kind === "graphic") {
    facts.push(["Expansion in force", `${expansion.across} × ${expansion.down}`]);
  }
  return [...facts, ["Rotation", turns === 0 ? "none" : `${90 * turns}° counter-clockwise`]];
}
