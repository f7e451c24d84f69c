import { rule } from "../../printer/rule";
import { spanFrom, type Report } from "./problem";

export const startStopCharacter = rule({
  code: "start-stop-character",
  severity: "warning",
  summary: "Code 39 or Codabar data lacks its start or stop character, or has one inside.",
  explanation:
    "The printer does not add them. It prints the bars as given, and no scanner reads them. Code 39 data goes " +
    "between two `*`, and Codabar data between two of the letters A to D.",
});

/** A symbology whose start and stop characters the job supplies. */
export interface Frames {
  readonly name: string;
  readonly frames: string;
  readonly usual: string;
}

/** The data between its start and stop characters. */
export function unframed({ name, frames, usual }: Frames, characters: readonly string[], report: Report): string {
  const { length } = characters;
  const hasStart = frames.includes(characters[0]!);
  const hasStop = length > 1 && frames.includes(characters.at(-1)!);
  const inner = characters.slice(Number(hasStart), length - Number(hasStop));
  const stray = inner.findIndex((character) => frames.includes(character));
  if (stray >= 0) {
    report({
      rule: startStopCharacter,
      at: spanFrom(stray + Number(hasStart), 1),
      message: `"${inner[stray]}" starts or stops a ${name} symbol, so a scanner will not read past it.`,
    });
  } else if (!hasStart || !hasStop) {
    const lacking = hasStart ? "stop character" : hasStop ? "start character" : "start and stop characters";
    const edits = [...(hasStart ? [] : [0]), ...(hasStop ? [] : [length])].map((at) => ({
      at: spanFrom(at, 0),
      bytes: usual,
    }));
    report({
      rule: startStopCharacter,
      message: `This ${name} data lacks its ${lacking}, which the printer does not add. The bars will not scan.`,
      repair: { title: `Add the ${lacking} (${usual})`, edits, isSafe: frames === usual },
    });
  }
  return inner.join("");
}
