import { limitsOf } from "../../server/src/language/grammar/limits";
import { parametersOf } from "../../server/src/language/grammar/parameters";
import { forModel } from "../../server/src/language/models/model";
import { commandsOf, job } from "../support/jobs";

/** A table entry's example, as whole jobs. */
export function exampleOf(spec, model) {
  const example = forModel<string>(spec.example, model);
  return /^<ESC>A ?<ESC>/.test(example) ? example : job(example);
}

/** For a pattern that the entry's example does not show. */
const PATTERN_SAMPLES = ["1", "00", "A", "0000", "000000", "00000000", "000000000", "P10", ""];

/** The bytes after the ESC of a command in one form, with `target` set to `value` and all else at its least. */
export function writeCommand(spec, form, model, target, value) {
  const shown = commandsOf(exampleOf(spec, model), model.id)
    .filter((command) => command.spec === spec)
    .flatMap(({ reading }) => reading.args);
  const numbers = {};

  const write = (part) => {
    if (typeof part === "string") return part;
    if (part.parts) return parametersOf(part.parts).includes(target) ? part.parts.map(write).join("") : "";
    const { digits, range, meanings } = limitsOf(spec, part, model);
    const own = part === target ? value : range?.[0];
    if (part.kind === "choice") return Object.keys(meanings)[0];
    if (part.kind === "text") return "A".repeat(own ?? 1);
    if (part.kind === "number") {
      const number = (numbers[part.name] = own ?? Number(Object.keys(meanings)[0] ?? 1));
      const sign = number < 0 ? "-" : part.sign === "required" ? "+" : "";
      return sign + String(Math.abs(number)).padStart(digits[0], "0");
    }
    if (part.kind === "counted") {
      const bytes = part.countedBy.reduce((all, name) => all * (numbers[name] ?? 1), forModel(part.times ?? 1, model));
      return (part.content === "hex" ? "00" : "0").repeat(Math.max(0, bytes));
    }
    const samples = [
      ...shown.filter(({ parameter }) => parameter === part).map(({ text }) => text),
      ...PATTERN_SAMPLES,
    ];
    return samples.find((text) => part.pattern.exec(text)?.[0] === text && !part.objection?.(text));
  };
  return spec.code + form.parts.map(write).join("");
}
