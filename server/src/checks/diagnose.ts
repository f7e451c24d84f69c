import { LIMITS } from "../base/limits";
import { spanAt, type Span } from "../base/span";
import type { Analysis } from "../label/analysis";
import type { Repair } from "../label/printer/field";
import { isTemplate } from "../language/parser/command";
import type { SbplDocument } from "../language/source/document";
import { CHECKS } from "./all-checks";
import type { Check, Finding, Severity, SourceFix } from "./check";
import { findingsIn, keptFindingsIn } from "./findings";
import { touchesFitting } from "./fitting/box-notes";
import { chosenSeverities, SEVERITIES } from "./severities";
import { toSourceFix } from "./source-fix";

/** A finding as the user sees it. Its span and its fixes are in the source text. */
export interface Diagnostic extends Span {
  readonly code: string;
  readonly severity: Severity;
  readonly message: string;
  readonly fixes: readonly SourceFix[];
  /** The record whose value it is about, if it is. */
  readonly record?: number;
}

/** How many diagnostics there are of each severity, shown or not. */
export type Tally = Readonly<Record<Severity, number>>;

export interface DiagnosisOptions {
  /** Maps codes to the severities that the user chose. */
  readonly severities?: Readonly<Record<string, unknown>>;
  /** The passages will be met again in a later version of the file. */
  readonly isKept?: boolean;
  /** Is told of every diagnostic, even past the limit of those that are shown. */
  readonly onDiagnostic?: (diagnostic: Diagnostic) => void;
  /** Is told when a later record or recall has the very same fault, which is not shown or counted again. */
  readonly onRepeat?: (diagnostic: Diagnostic) => void;
}

const MOST_REMEMBERED = 100_000;

/** Runs every check over a file whose passages are handed in one by one. It holds only what will be shown. */
export class Diagnosis {
  private readonly chosenSeverity: ReturnType<typeof chosenSeverities>;
  private readonly followers = CHECKS.flatMap((rule) => (rule.follow ? [{ rule, follower: rule.follow() }] : []));
  private readonly kept = new Map<Severity, Diagnostic[]>(SEVERITIES.map((severity) => [severity, []]));
  private readonly tally = { error: 0, warning: 0, info: 0, hint: 0 };
  private readonly told = new Set<string>();
  private last: Analysis | undefined;

  constructor(
    private readonly document: SbplDocument,
    private readonly options: DiagnosisOptions = {},
  ) {
    this.chosenSeverity = chosenSeverities(document, options.severities ?? {});
  }

  add(analysis: Analysis): void {
    this.last = analysis;
    for (const [rule, finding] of (this.options.isKept ? keptFindingsIn : findingsIn)(analysis)) {
      this.take(rule, finding, analysis);
    }
    for (const { rule, follower } of this.followers) {
      const findings = follower.next(analysis);
      if (findings) for (const finding of findings) this.take(rule, finding, analysis);
    }
  }

  /** Past the limit, the gravest diagnostics are kept and one more gives the count of the rest. */
  finish(): { diagnostics: Diagnostic[]; tally: Tally } {
    const { last, tally } = this;
    if (last) {
      for (const { rule, follower } of this.followers)
        for (const each of follower.end?.() ?? []) this.take(rule, each, last);
      for (const rule of CHECKS)
        for (const each of rule.findInSource?.(this.document) ?? []) this.take(rule, each, last);
    }
    const diagnostics = [...this.kept.values()]
      .flat()
      .slice(0, LIMITS.diagnostics)
      .sort((a, b) => a.start - b.start);
    const hidden = SEVERITIES.reduce((sum, severity) => sum + tally[severity], -diagnostics.length);
    if (hidden > 0) {
      const { end } = diagnostics.at(-1)!;
      const message = `${hidden} more diagnostics are not shown. At most ${LIMITS.diagnostics} are, errors first.`;
      diagnostics.push({ start: end, end, code: "limit-reached", severity: "info", message, fixes: [] });
    }
    return { diagnostics, tally };
  }

  private take({ code, severity: usual, isToldOnce }: Check, finding: Finding, analysis: Analysis): void {
    if (isToldOnce && this.told.size === this.told.add(`${code} ${finding.message}`).size) return;
    const at = "at" in finding ? finding.at : undefined;
    const { start, end } = "at" in finding ? analysis.wire.map.toSource(finding.at) : finding.inSource;
    const isElsewhere = at?.passage !== undefined && at.passage !== analysis.passage;
    const own = isElsewhere || finding.isAboutJob ? undefined : at;
    const severity = this.chosenSeverity(code, start) ?? capped(finding.severity ?? usual, own, analysis);
    if (severity === "off") return;
    const filling = own && spanAt(analysis.fillings, own.start);
    const message = filling
      ? `Record ${filling.record}, ${filling.placeholders.join(" ")}: ${finding.message}`
      : finding.message;

    // A template runs for each record and a stored field for each recall, but a fault of their own is told once.
    const mayRecur = isElsewhere || analysis.record !== undefined;
    if (!filling && !finding.record && (mayRecur || this.told.size < MOST_REMEMBERED)) {
      const key = `${code} ${start} ${message}`;
      if (mayRecur && this.told.has(key))
        return this.options.onRepeat?.({ start, end, code, severity, message, fixes: [] });
      if (this.told.size < MOST_REMEMBERED) this.told.add(key);
    }

    const isShown = ++this.tally[severity] <= LIMITS.diagnostics;
    if (!isShown && !this.options.onDiagnostic) return;
    let fixes: SourceFix[] | undefined;
    const diagnostic: Diagnostic = {
      start,
      end,
      code,
      severity,
      message,
      record: filling?.record ?? finding.record,
      get fixes() {
        return (fixes ??= (finding.fixes ?? [])
          .filter((fix) => !filling || leavesValues(fix, analysis))
          .filter((fix) => !("edits" in fix && touchesFitting(fix, analysis)))
          .map((fix) => toSourceFix(fix, analysis)));
      },
    };
    if (isShown) this.kept.get(severity)!.push(diagnostic);
    this.options.onDiagnostic?.(diagnostic);
  }
}

/** A value from a data file is not in the source, so only a fix that adds a command, such as `CE`, can mend it. */
function leavesValues(fix: Repair | SourceFix, { fillings }: Analysis): boolean {
  const isBetween = ({ start, end }: Span): boolean =>
    start === end && (spanAt(fillings, start)?.start ?? start) === start;
  return "edits" in fix && fix.edits.every(({ at }) => isBetween(at));
}

/** A command with an unfilled placeholder is never an error. */
function capped(severity: Severity, at: Span | undefined, { commands }: Analysis): Severity {
  const command = severity === "error" && at && spanAt(commands, at.start);
  return command && isTemplate(command) ? "warning" : severity;
}
