import * as commands from "../../language/commands/small-labels";
import { labelSizeInForce } from "../printer/media";
import { on, type Handler } from "../printer/printer";
import { notDrawn } from "../printer/rules/not-drawn";
import { state } from "../printer/state";
import { encloses } from "../shape";
import { offSmallLabel, withoutSize } from "./rules/small-label";
import { sheetsOf, type Design, type Grid } from "./sheets";

const grid = state<Grid | undefined>("printer", () => undefined);
const designs = state<Design[]>("job", () => []);
/** How many of the job's fields came before the design being drawn. */
const fieldsBefore = state("job", () => 0);

export const smallLabelHandlers: readonly Handler[] = [
  on(commands.smallLabelSize, ({ values: { width, height, gap = 0 } }, printer) => {
    printer.set(grid, { width: Math.max(1, width), height: Math.max(1, height), gap });
  }),

  on(commands.startSmallLabel, (_, printer) => printer.set(fieldsBefore, printer.job.drawn.length)),

  on(commands.smallLabelQuantity, (command, printer) => {
    const { job } = printer;
    const [small, sheet, all] = [printer.get(grid), labelSizeInForce(printer), printer.get(designs)];
    const fields = job.drawn.slice(printer.get(fieldsBefore));
    if (!small || !sheet) printer.report(withoutSize(command, small ? "A1" : "PD"));
    const astray = small && fields.find(({ box }) => box.width > 0 && !encloses({ x: 0, y: 0, ...small }, box));
    if (astray) printer.report(offSmallLabel(command, astray.content.name, small));
    all.push({ fields, count: command.values.quantity });
    printer.set(fieldsBefore, job.drawn.length);
    // Designs share their coordinates, so each is a page of its own to the checks that compare fields.
    job.pageLengths.push(undefined);
    job.onEnd = () => (job.sheets = sheetsOf(all, small, sheet));
  }),

  ...[commands.smallLabelFormat, commands.smallLabelData].map((spec) =>
    on(spec, (at, printer) => {
      printer.report({
        rule: notDrawn,
        at,
        message: `No source says how ${spec.code} is written, so the preview leaves it out.`,
      });
    }),
  ),
];
