import type { Repair } from "../../../label/printer/field";
import type { CountedParameter } from "../../../language/grammar/parameters";
import type { Model } from "../../../language/models/model";
import type { Argument } from "../../../language/parser/command";
import { counted } from "../../../messages/wording";
import type { Check } from "../../check";
import { faultFindings, type Faulty } from "../faults";
import { rewrite, writtenLike } from "../rewrite";
import { codeOf, whenDropped } from "../wording";

type Miscount = Faulty<"wrong-count">;

const ROWS_IN_BLOCK = 8;

export const wrongCount: Check = {
  code: "wrong-count",
  severity: "error",
  summary: "Data that is shorter or longer than its count says.",
  explanation:
    "`DN`, `BC`, `BK`, the graphics and a few other commands give the length of their data first. The count is of bytes, so in UTF-8 an accented letter counts twice. With too little binary data the printer takes the commands that follow as data, or waits for more and seems to hang. A graphic's height counts blocks of 8 rows, not dots.",
  find: (analysis) =>
    faultFindings(
      analysis,
      ["wrong-count"],
      (miscount) => ({ message: messageAbout(miscount) }),
      (miscount) => recount(miscount, analysis.model),
    ),
};

function messageAbout(miscount: Miscount): string {
  const { spec, fault } = miscount;
  const { content } = fault.argument.parameter as CountedParameter;
  const size = (bytes: number): string =>
    content === "hex" ? counted(2 * bytes, "hex digit") : counted(bytes, "byte");
  const cause = hasHeightInDots(miscount) ? " The height is given in dots, but it counts blocks of 8 rows." : "";
  const waits = fault.actual < fault.declared && content !== "text";
  const outcome = waits ? "The printer takes what follows as data, and may hang waiting for more." : whenDropped(spec);
  return `${codeOf(spec)} calls for ${size(fault.declared)} of data, and has ${size(fault.actual)}.${cause} ${outcome}`;
}

/** The numbers that give the data's length: a count, or a graphic's width and height. */
function countsOf({ command, fault }: Miscount): Argument[] {
  const { countedBy } = fault.argument.parameter as CountedParameter;
  return command.reading.args.filter(({ parameter }) => countedBy.includes(parameter.name));
}

function hasHeightInDots(miscount: Miscount): boolean {
  return countsOf(miscount).length === 2 && miscount.fault.declared === ROWS_IN_BLOCK * miscount.fault.actual;
}

function recount(miscount: Miscount, model: Model): Repair[] {
  const { command, fault } = miscount;
  const { content, times } = fault.argument.parameter as CountedParameter;
  const counts = countsOf(miscount);
  const count = counts.at(-1);
  if (!count) return [];
  const bytesEach = count.value > 0 ? fault.declared / count.value : times === undefined ? 1 : NaN;
  const value = Math.ceil(fault.actual / bytesEach);
  const missingBytes = value * bytesEach - fault.actual;
  const isWholeRows = counts.length === 2 && fault.actual % counts[0]!.value === 0;
  if (missingBytes !== 0 && !isWholeRows) return [];

  const title = `Change the ${count.parameter.name} to ${value}${missingBytes > 0 ? ", and add white rows" : ""}`;
  const details = { title, isSafe: content === "text" || hasHeightInDots(miscount) };
  const change = [count, writtenLike(count.text, value)] as const;
  if (missingBytes === 0) return rewrite(command, model, details, change);
  const white = (content === "hex" ? "00" : "\0").repeat(missingBytes);
  return rewrite(command, model, details, change, [{ start: fault.end, end: fault.end }, white]);
}
