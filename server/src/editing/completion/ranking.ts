import { COMMANDS } from "../../language/commands/table";
import { supportOf, type CommandSpec, type Role } from "../../language/grammar/command-spec";
import type { Model } from "../../language/models/model";
import { everydayCommands } from "./snippets";
import { wordsOf } from "./suggestion";

const ROLES: readonly Role[] = ["modifier", "set-up", "field", "job", "memory", "setting"];

/** The commands that a word finds, by code or by meaning. The model's own come first, and among equals the commonest. */
export function ranked(word: string, model: Model): CommandSpec[] {
  const own = new Set(COMMANDS.filter((spec) => supportOf(spec, model) === "yes").map(({ code }) => code));
  const rankOf = (spec: CommandSpec): number => {
    const support = supportOf(spec, model);
    if (support !== "yes" && own.has(spec.code)) return Infinity;
    return { yes: 0, unknown: 100, no: 200 }[support] + (word === "" ? 0 : closeness(spec, word.toLowerCase()));
  };
  const byRole = COMMANDS.toSorted(
    (a, b) => ROLES.indexOf(a.role) - ROLES.indexOf(b.role) || b.on.length - a.on.length,
  );
  return [...new Set([...everydayCommands(model), ...byRole])]
    .map((spec) => ({ spec, rank: rankOf(spec) }))
    .filter(({ rank }) => rank < Infinity)
    .sort((a, b) => a.rank - b.rank)
    .map(({ spec }) => spec);
}

/** The lower, the closer. Among equal matches by meaning, what draws comes first. */
function closeness({ code, title, keywords = [], role }: CommandSpec, word: string): number {
  const phrases = [title, ...keywords].map((phrase) => wordsOf(phrase.toLowerCase()));
  const terms = phrases.flatMap((words) => [...words, words.join("")]);
  const lateness = role === "field" || role === "set-up" ? 0 : 1;
  if (code === word.toUpperCase()) return 0;
  if (code.toLowerCase().startsWith(word)) return 1;
  if (phrases.some((words) => words.join("") === word)) return 2 + lateness;
  if (terms.includes(word)) return 3 + lateness;
  return terms.some((term) => term.startsWith(word.replaceAll("-", "") || word)) ? 5 + lateness : Infinity;
}
