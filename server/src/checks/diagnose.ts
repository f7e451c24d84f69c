import type { Analysis } from "../label/analysis";
import { LIMITS } from "../language/limits";
import { isTemplate } from "../language/parser/command";
import { spanAt, type Span } from "../language/span";
import { finished, type Steps } from "../language/steps";
import { CHECKS } from "./all-checks";
import type { Finding, Severity, SourceFix } from "./check";
import { chosenSeverities, SEVERITIES } from "./severities";
import { toSourceFix } from "./source-fix";

/** A finding as the user sees it. Its span and its fixes are in the source text. */
export interface Diagnostic extends Span {
  readonly code: string;
  readonly severity: Severity;
  readonly message: string;
  readonly fixes: readonly SourceFix[];
}

/**
 * Runs every check. Past the limit, the gravest diagnostics are kept and one more gives the count of the rest.
 * `settings` maps codes to the severities that the user chose.
 */
export function diagnose(analysis: Analysis, settings: Readonly<Record<string, unknown>> = {}): Diagnostic[] {
  return finished(diagnoseInSteps(analysis, settings));
}

/** The same, with a pause before each check, in which a server can answer other requests. */
export function* diagnoseInSteps(analysis: Analysis, settings: Readonly<Record<string, unknown>>): Steps<Diagnostic[]> {
  const chosenSeverity = chosenSeverities(analysis, settings);
  const kept = new Map<Severity, Diagnostic[]>(SEVERITIES.map((severity) => [severity, []]));
  const isRepeat = repeatFinder(analysis);
  let total = 0;
  for (const check of CHECKS) {
    yield;
    for (const finding of check.find(analysis)) {
      const span = "at" in finding ? analysis.wire.map.toSource(finding.at) : finding.inSource;
      const severity = chosenSeverity(check.code, span.start) ?? usualSeverity(finding, check.severity, analysis);
      if (severity === "off") continue;
      const message = messageOf(finding, analysis);
      if (isRepeat(check.code, span, message)) continue;
      total++;
      const alike = kept.get(severity)!;
      if (alike.length === LIMITS.diagnostics) continue;
      alike.push({
        start: span.start,
        end: span.end,
        code: check.code,
        severity,
        message,
        fixes: fixesOf(finding, analysis),
      });
    }
  }
  const shown = [...kept.values()]
    .flat()
    .slice(0, LIMITS.diagnostics)
    .sort((a, b) => a.start - b.start);
  if (total > shown.length) {
    const { end } = shown.at(-1)!;
    const message = `${total - shown.length} more diagnostics are not shown. At most ${LIMITS.diagnostics} are, errors first.`;
    shown.push({ start: end, end, code: "limit-reached", severity: "info", message, fixes: [] });
  }
  return shown;
}

/** A command with an unfilled placeholder is never an error. */
function usualSeverity(finding: Finding, usual: Severity, { commands }: Analysis): Severity {
  const severity = finding.severity ?? usual;
  const command = severity === "error" && "at" in finding && !finding.isAboutJob && spanAt(commands, finding.at.start);
  return command && isTemplate(command) ? "warning" : severity;
}

function messageOf(finding: Finding, { fillings }: Analysis): string {
  const filling = "at" in finding && !finding.isAboutJob && spanAt(fillings, finding.at.start);
  if (!filling) return finding.message;
  return `Record ${filling.record}, ${filling.placeholders.join(" ")}: ${finding.message}`;
}

/** A value from a data file is not in the source, so no edit can mend it. */
function fixesOf(finding: Finding, analysis: Analysis): SourceFix[] {
  if ("at" in finding && !finding.isAboutJob && spanAt(analysis.fillings, finding.at.start)) return [];
  return (finding.fixes ?? []).map((fix) => toSourceFix(fix, analysis));
}

/** A template is run once for each record, but a fault of its own is told once. */
function repeatFinder({ recordCount }: Analysis): (code: string, span: Span, message: string) => boolean {
  const seen = new Set<string>();
  return (code, { start }, message) => recordCount > 1 && seen.size === seen.add(`${code} ${start} ${message}`).size;
}
