import type { Steps } from "../../base/steps";
import type { Diagnostic } from "../../checks/diagnose";
import type { OpenedFile } from "../../core/opened-file";
import type { DataRecord } from "../../language/data/table";
import type { RecordMark } from "../../messages/review";

const GRAVEST_FIRST = ["error", "warning", "info"] as const;
const MOST_MESSAGES = 3;

/**
 * Checks records in turn, and tells of each once it is done. `own` are the unfilled template's diagnostics: a fault that
 * it has whatever its values marks no record.
 */
export function* markRecords(
  template: OpenedFile,
  own: readonly Diagnostic[],
  records: Iterable<DataRecord>,
  onRecord: (number: number, mark: RecordMark | undefined) => void,
): Steps<unknown> {
  const ownKeys = new Set(own.map(keyOf));
  let heard: Diagnostic[] = [];
  const hear = (diagnostic: Diagnostic): void => {
    const { record, severity } = diagnostic;
    if (record !== undefined || (severity !== "info" && !ownKeys.has(keyOf(diagnostic)))) heard.push(diagnostic);
  };
  return yield* template.filled(records).checkInSteps({
    onDiagnostic: hear,
    onRepeat: hear,
    onAnalysis({ isLast, record }) {
      if (!isLast) return;
      onRecord(record!, markOf(heard));
      heard = [];
    },
  });
}

function markOf(diagnostics: readonly Diagnostic[]): RecordMark | undefined {
  const ordered = GRAVEST_FIRST.flatMap((severity) => diagnostics.filter((each) => each.severity === severity));
  const severity = GRAVEST_FIRST.find((each) => each === ordered[0]?.severity);
  const messages = ordered.slice(0, MOST_MESSAGES).map(({ message }) => message.replace(/^Record \d+, /, ""));
  return severity && { severity, messages };
}

function keyOf({ code, start }: Diagnostic): string {
  return `${code} ${start}`;
}
