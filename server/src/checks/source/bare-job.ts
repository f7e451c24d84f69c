import type { Analysis } from "../../label/analysis";
import type { Gap } from "../../language/parser/gaps";
import { readWithoutEscapes, type BareCommand } from "../../language/parser/read-without-escapes";

const FEWEST_COMMANDS = 3;

/** The commands of stray bytes that were plainly meant as a job: they start as one does, and draw a field. */
export function bareJobIn({ kind, start, end }: Gap, { wire, model }: Analysis): BareCommand[] | undefined {
  const bytes = kind === "stray" ? wire.bytes.slice(start, end) : "";
  const commands = /^\s*(?:A|[HV]\d)/.test(bytes) ? (readWithoutEscapes(bytes, model) ?? []) : [];
  const isJob = commands.length >= FEWEST_COMMANDS && commands.some(({ spec }) => spec.role === "field");
  return isJob ? commands : undefined;
}
