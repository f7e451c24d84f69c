import { ESC, isAscii } from "../../base/bytes";
import type { Rule } from "../../label/printer/rule";
import type { JobBytes } from "../../language/programs/jobs/job-bytes";
import { segmentsIn } from "../../language/programs/jobs/places";
import { encodeText } from "../../language/source/encoding";
import type { SourceFinding } from "../check";

export const countInCharacters: Rule = {
  code: "count-in-characters",
  severity: "warning",
  summary: "A program counts `DN`'s data in characters, but sends it in an encoding that has longer ones.",
  explanation:
    "`DN` counts bytes. In UTF-8 and Shift_JIS a character past ASCII is several, so the count is too small for such " +
    "a value and the symbol does not print. Take the length of the encoded bytes.",
};

export function* countsInCharactersIn(job: JobBytes): Iterable<SourceFinding> {
  const { bytes, segments, encoding, isEncodingKnown } = job;
  for (const { piece, start, end } of isEncodingKnown ? segments : []) {
    const counts = piece.kind === "hole" ? piece.value.countsCharacters : piece.number?.countsCharacters;
    if (!counts || !/\x1bDN0*$/.test(bytes.slice(Math.max(0, start - 8), start))) continue;
    if ((encodeText("ア", encoding)?.length ?? 0) < 2) return;
    const next = bytes.indexOf(ESC, end);
    const data = { start: end, end: next < 0 ? bytes.length : next };
    const isFixed = segmentsIn(job, data).every((each) => each.piece.kind !== "hole");
    if (isFixed && isAscii(bytes.slice(data.start, data.end))) continue;
    const outcome = isFixed ? "This symbol will not print." : "A value with a character past ASCII will not print.";
    yield {
      inSource: { start: piece.start, end: piece.end },
      severity: isFixed ? "error" : undefined,
      message: `This count is in characters, but DN counts bytes and the job is sent as ${encoding}. ${outcome}`,
    };
  }
}
