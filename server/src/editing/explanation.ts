import { CHECKS } from "../checks/all-checks";
import type { Block } from "./markup";

/** What a diagnostic's code means. Empty for a code that no check has. */
export function explanationOf(code: string): Block[] {
  const check = CHECKS.find((each) => each.code === code);
  if (!check) return [];
  return [
    { kind: "heading", text: check.code },
    { kind: "help", markdown: check.summary },
    { kind: "help", markdown: check.explanation },
  ];
}
