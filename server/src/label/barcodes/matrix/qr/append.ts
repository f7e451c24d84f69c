import { toBuffer, withoutLineBreaks } from "../../../../base/bytes";
import type { Span } from "../../../../base/span";
import type { qrCode } from "../../../../language/commands/barcodes/matrix";
import { olderQrCode } from "../../../../language/commands/barcodes/older-matrix";
import { argumentOf, isTemplate, spanOf, type CommandOf } from "../../../../language/parser/command";
import type { Printer } from "../../../printer/printer";
import { state } from "../../../printer/state";
import { wrongParity } from "../../rules/barcode-set-up";
import { placeInSet, type SegmentCommand } from "../common/pairing";
import type { Append } from "./cells";

/** One symbol of a set, as the job gave it. */
interface Member extends Append {
  readonly parityAt: Span;
  /** The XOR of its own data. */
  readonly ownParity: number;
}

/** The symbols of the set that the job is in the middle of. */
const unfinished = state<readonly Member[]>("job", () => []);

/** A symbol's place in its set, if it is in one. Once a job has given a whole set, its parity is checked. */
export function appendOf(
  setUp: CommandOf<typeof qrCode | typeof olderQrCode>,
  segments: readonly SegmentCommand[],
  printer: Printer,
): Append | undefined {
  const { parity } = setUp.values;
  if (parity === undefined) return undefined;
  const append = { ...placeInSet(setUp, printer), parity: parseInt(parity, 16) || 0 };
  if ([setUp, ...segments].some(isTemplate)) return append;
  const data = segments.map((each) =>
    argumentOf(each, "data")!.parameter.kind === "counted" ? each.values.data : withoutLineBreaks(each.values.data),
  );
  const ownParity = toBuffer(data.join("")).reduce((total, byte) => total ^ byte, 0);
  const isFellow = ({ number, count, parity }: Append): boolean =>
    count === append.count && parity === append.parity && number !== append.number;
  const members = [
    ...printer.get(unfinished).filter(isFellow),
    { ...append, ownParity, parityAt: spanOf(setUp, "parity") },
  ];
  const isWhole = members.length === append.count && members.every(({ number, count }) => number <= count);
  printer.set(unfinished, isWhole ? [] : members);
  const right = members.reduce((total, member) => total ^ member.ownParity, 0);
  if (isWhole && right !== append.parity)
    printer.report(
      wrongParity(
        members.map(({ parityAt }) => parityAt),
        append.parity,
        right,
      ),
    );
  return append;
}
