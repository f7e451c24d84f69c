import { placeholderPattern } from "../../parser/placeholders";
import type { Samples } from "../evaluator/run";
import { made, replaceMatches } from "../evaluator/text";
import type { Sending } from "./sendings";

/** Finds a variable's sample among named values: `item.lot` also takes one for `lot`, and `lotNo` one for `LOT_NO`. */
export function samplesFrom(names: readonly string[], values: readonly (string | undefined)[]): Samples {
  const plain = (name: string): string => name.replace(/[\s_-]+/g, "").toLowerCase();
  const byName = new Map(names.map((name, index) => [plain(name), values[index]]));
  return (name) => {
    const parts = plain(name).split(".");
    return parts.map((_, from) => byName.get(parts.slice(from).join("."))).find((value) => value !== undefined);
  };
}

/** A literal's own placeholders, such as `@lot@`, are filled by other code. They take samples too. */
export function withTokensFilled(sending: Sending, samples: Samples, forms?: readonly string[]): Sending {
  const text = replaceMatches(sending.text, placeholderPattern(forms), (match, { pieces: [first, ...rest] }) => {
    const name = nameIn(match);
    const value = first?.kind === "characters" && !first.given ? samples(name) : undefined;
    if (!first || value === undefined) return undefined;
    return made(
      value,
      { ...first, end: (rest.at(-1) ?? first).end },
      { given: { name, by: "sample" }, encoding: first.encoding },
    );
  });
  return { ...sending, text };
}

/** The variables that a sample can be given for. */
export function inputsOf({ text }: Sending, forms?: readonly string[]): string[] {
  const names = text.pieces.flatMap((piece) =>
    piece.kind === "hole" ? (piece.value.isGap ? [] : piece.value.inputs) : (piece.given?.name ?? []),
  );
  return [...new Set([...names, ...Array.from(text.flat.matchAll(placeholderPattern(forms)), nameIn)])];
}

function nameIn(match: RegExpExecArray): string {
  return match.slice(1).join("").trim();
}
