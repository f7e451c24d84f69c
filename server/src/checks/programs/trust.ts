// Which diagnostics of a program's job hold whatever its gaps and its unknown values turn out to be.
import type { Span } from "../../base/span";
import type { JobBytes } from "../../language/programs/jobs/job-bytes";
import { segmentsIn } from "../../language/programs/jobs/places";

const codes = (list: string): ReadonlySet<string> => new Set(list.split(/\s+/));

/** About a file, or about what other jobs leave in the printer, which may come from anywhere. */
const NEVER = codes(`unfilled-placeholder escapes-as-text lost-escapes mixed-notation other-language guessed-encoding
  bad-directive not-stored font-not-chosen`);

/** A command's own parameters show these. */
const OF_PARAMETERS = codes(
  "malformed-parameter out-of-range bad-value unknown-command unsupported-command stray-blank",
);
const OF_DATA = codes(`wrong-count bad-hex barcode-character barcode-length check-digit start-stop-character
  code128-subset gs1-data impossible-shape limit-reached`);

/** These hold wherever the fields lie, and whatever they say. */
const OF_STRUCTURE = codes(`missing-start missing-end missing-quantity nested-start repeated-quantity outside-job
  misplaced-command barcode-without-set-up barcode-without-data forbidden-combination`);

/** These depend on how large other fields are. */
const OF_NEIGHBOURS = /quiet-zone|overprint|overlap|larger-than-stock/;

/** `at` counts in the job's bytes. */
export function isTrusted(job: JobBytes, code: string, at: Span): boolean {
  const { sending, gaps, doubtful, segments, bytes } = job;
  if (NEVER.has(code) || sending.way.run.stoppedAt) return false;
  const command = { start: Math.max(0, bytes.lastIndexOf("\x1b", at.start)), end: endOfCommand(bytes, at) };
  const holdsHole = (span: Span): boolean => segmentsIn(job, span).some(({ piece }) => piece.kind === "hole");
  const isCut = sending.way.run.brokenAt !== undefined;
  const isAboutOne = !OF_STRUCTURE.has(code);
  if (isAboutOne && doubtful.some(({ start, end }) => start < command.end && command.start < end)) return false;
  if (isAboutOne && holdsHole(command))
    return OF_PARAMETERS.has(code) && (code === "unsupported-command" || !holdsHole(at));
  if (OF_PARAMETERS.has(code) || OF_DATA.has(code)) return !isCut || command.end < bytes.length - 2;

  const [first, last] = [bytes.indexOf("\x1b"), bytes.lastIndexOf("\x1bZ")];
  const isInside = (offset: number): boolean =>
    (offset > first || !sending.shape.starts) && (last < 0 || offset <= last);
  if (isCut || job.addsStart || job.addsEnd || gaps.some((gap) => isInside(gap.at))) return false;
  if (OF_STRUCTURE.has(code)) return !code.startsWith("missing-") || !mayHideCommands(job);
  if (code === "unbalanced-framing" || code === "stray-bytes")
    return job.isFinal && sending.isAlone && gaps.length === 0;
  if (job.hasUnknownSetting) return false;
  return !OF_NEIGHBOURS.test(code) || segments.every(({ piece }) => piece.kind !== "hole");
}

/** A value that ends a field may bring commands of its own, if it follows another value or a call gives it. */
function mayHideCommands({ segments, bytes, sending }: JobBytes): boolean {
  const { source } = sending.way.run.outline;
  return segments.some(({ piece, end }, index) => {
    if (piece.kind !== "hole" || bytes[end] !== "\x1b") return false;
    return segments[index - 1]?.piece.kind === "hole" || (piece.value.isCall === true && source[piece.end - 1] === ")");
  });
}

function endOfCommand(bytes: string, { start, end }: Span): number {
  const next = bytes.indexOf("\x1b", Math.max(start + 1, end));
  return next < 0 ? bytes.length : next;
}
