import { isAbsolute, sep } from "node:path";
import { pathToFileURL } from "node:url";
import { CHECKS } from "../checks/all-checks";
import type { LocatedInFile } from "./report";

const SCHEMA = "https://json.schemastore.org/sarif-2.1.0.json";
const LEVELS = { error: "error", warning: "warning", info: "note", hint: "note" } as const;

/** A SARIF 2.1.0 log, which code-scanning services read. */
export function toSarif(found: readonly LocatedInFile[], version: string): object {
  const rules = CHECKS.filter(({ code }) => found.some((each) => each.code === code)).map((check) => ({
    id: check.code,
    shortDescription: { text: literal(check.summary) },
    fullDescription: { text: literal(check.explanation) },
    help: { text: literal(check.explanation), markdown: literal(check.explanation) },
    defaultConfiguration: { level: LEVELS[check.severity] },
  }));
  const results = found.map(({ file, line, column, endLine, endColumn, severity, code, message }) => ({
    ruleId: code,
    level: LEVELS[severity],
    message: { text: literal(message) },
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
  return { $schema: SCHEMA, version: "2.1.0", runs: [run] };
}

/** In SARIF's messages a brace marks an argument, unless it is doubled. */
function literal(text: string): string {
  return text.replace(/[{}]/g, "$&$&");
}

function uriOf(file: string): string {
  return isAbsolute(file) ? pathToFileURL(file).href : file.split(sep).map(encodeURIComponent).join("/");
}
