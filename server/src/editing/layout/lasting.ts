import { barcodeAtRatio, barRatio } from "../../language/commands/barcodes/ratio";
import { alignment, horizontalPosition, inkColour, rotation, verticalPosition } from "../../language/commands/position";
import { startsProportional } from "../../language/commands/text/behaviour";
import { characterExpansion, fixedSpacing, lineFeed, proportionalSpacing } from "../../language/commands/text/layout";
import { outlineFont, outlineText } from "../../language/commands/text/scalable-fonts";
import type { CommandSpec } from "../../language/grammar/command-spec";
import type { ByModel } from "../../language/models/model";

/** Something that a field sets and later fields inherit, so that changing it for one means putting it back for the next. */
export interface Lasting {
  readonly specs: readonly CommandSpec[];
  /** The command that says what holds at the start of a job, if one can. */
  readonly initial?: ByModel<string>;
  /** The only command that it acts on. */
  readonly usedBy?: CommandSpec;
  /** It is written before the field's position, or as part of it. Any other goes just before what draws. */
  readonly leads?: boolean;
  /** It is as a rule meant for the whole job, so it stays when the field after it is deleted. */
  readonly stays?: boolean;
}

export type LastingName = keyof typeof TABLE;

const TABLE = {
  rotation: { specs: [rotation], initial: "%0", leads: true },
  alignment: { specs: [alignment], initial: "AL1", leads: true },
  horizontal: { specs: [horizontalPosition], initial: "H0001", leads: true },
  vertical: { specs: [verticalPosition], initial: "V0001", leads: true },
  colour: { specs: [inkColour], initial: "2S0" },
  lineFeed: { specs: [lineFeed], stays: true },
  spacing: {
    specs: [proportionalSpacing, fixedSpacing],
    initial: (model) => (startsProportional(model) ? "PS" : "PR"),
    stays: true,
  },
  expansion: { specs: [characterExpansion], initial: "L0101" },
  outline: { specs: [outlineFont], usedBy: outlineText },
  ratio: { specs: [barRatio], usedBy: barcodeAtRatio },
} satisfies Record<string, Lasting>;

export const LASTING: Readonly<Record<LastingName, Lasting>> = TABLE;

/** In the order that they are written. */
export const LASTING_NAMES = Object.keys(LASTING) as LastingName[];

const NAMES = new Map(LASTING_NAMES.flatMap((name) => LASTING[name].specs.map((spec) => [spec, name] as const)));

export function lastingNameOf(spec: CommandSpec | undefined): LastingName | undefined {
  return spec && NAMES.get(spec);
}
