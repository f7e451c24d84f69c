import { InvalidArgumentError, Option } from "commander";

/** Reads a flag's value as a whole number. */
export function wholeNumber(least: number, most = Number.MAX_SAFE_INTEGER): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    const range = most === Number.MAX_SAFE_INTEGER ? `${least} or more` : `from ${least} to ${most}`;
    throw new InvalidArgumentError(`It must be a whole number, ${range}.`);
  };
}

export function formatFlag(...others: readonly string[]): Option {
  return new Option("--format <format>", "how to print the result")
    .choices(["text", "json", ...others])
    .default("text");
}
