import { isAbsolute, sep } from "node:path";
import { pathToFileURL } from "node:url";
import { CHECKS } from "../checks/all-checks";
import type { Located } from "./report";

const LEVELS = { error: "error", warning: "warning", info: "note", hint: "note" } as const;

/** A SARIF 2.1.0 log, which code-scanning services read. */
export function toSarif(found: readonly Located[], version: string): object {
  const rules = CHECKS.filter(({ code }) => found.some((each) => each.code === code)).map((check) => ({
    id: check.code,
    shortDescription: { text: check.summary },
    help: { text: check.explanation, markdown: check.explanation },
    defaultConfiguration: { level: LEVELS[check.severity] },
  }));
  const results = found.map(({ file, line, column, endLine, endColumn, severity, code, message }) => ({
    ruleId: code,
    level: LEVELS[severity],
    message: { text: message },
    locations: [
      {
        physicalLocation: {
          artifactLocation: { uri: uriOf(file) },
          region: { startLine: line, startColumn: column, endLine, endColumn },
        },
      },
    ],
  }));
  const run = { tool: { driver: { name: "sbpl", version, rules } }, columnKind: "utf16CodeUnits", results };
  return { version: "2.1.0", runs: [run] };
}

function uriOf(file: string): string {
  return isAbsolute(file) ? pathToFileURL(file).href : file.split(sep).map(encodeURIComponent).join("/");
}
