import type { Analysis } from "../../../label/analysis";
import type { Size } from "../../../label/shape";
import { labelSize } from "../../../language/commands/position";
import type { Stock } from "../../../language/models/stock";
import { argumentOf, isTemplate, type CommandOf } from "../../../language/parser/command";
import { takenUses } from "../../../language/parser/passage";
import { headerEdit, headerEntry } from "../../../language/source/header";
import { withLazyFixes, type Check, type Finding } from "../../check";
import { swapSize } from "../form/swap-size";
import { rewrite, writtenLike, type Change } from "../rewrite";

/** `A1` counts the liner, which is about this much wider and longer than the label. */
const LINER_MM = 3;

export const largerThanStock: Check = {
  code: "larger-than-stock",
  severity: "warning",
  summary: "An `A1` that is larger than the stock in the header comment.",
  explanation:
    "The printer and the preview go by `A1`, so fields may land beside the real label, and printing there wears the head. Up to 3 mm more is taken to be the liner. Without `V` and `H`, `A1` takes the width first on the CX models and the height first on all others.",
  *find(analysis) {
    const { stock, directives, model } = analysis;
    if (!stock || !headerEntry(directives, "size")) return;
    const fits = ({ width, height }: Size): boolean =>
      Math.max(width - stock.width, height - stock.height) <= LINER_MM * model.dotsPerMm;
    for (const command of takenUses(analysis, labelSize)) {
      const { width, height } = command.values;
      if (isTemplate(command) || fits({ width, height })) continue;
      const message =
        `A1 gives a label ${width} dots wide and ${height} long, but the stock is ${stock.written} ` +
        `(${stock.width} by ${stock.height} dots). Fields may print off the label.`;
      yield withLazyFixes({ at: command, message }, () => [
        ...(fits({ width: height, height: width }) ? swapSize(command, model) : []),
        ...matchingFixes(command, stock, analysis),
      ]);
    }
  },
};

function matchingFixes(
  command: CommandOf<typeof labelSize>,
  stock: Stock,
  { model, source }: Analysis,
): NonNullable<Finding["fixes"]> {
  const changes = (["width", "height"] as const)
    .map((name): Change => {
      const argument = argumentOf(command, name)!;
      return [argument, writtenLike(argument.text, stock[name])];
    })
    .sort(([a], [b]) => a.start - b.start);
  const size = `${command.values.width}x${command.values.height}`;
  return [
    ...rewrite(command, model, { title: "Change A1 to the stock's size" }, ...changes),
    { title: `Change the header's size to ${size} dots`, sourceEdits: [headerEdit(source.text, "size", size)] },
  ];
}
