// Replacing parts of a text, by a word or by a regular expression.
import { onText, type BuiltIn, type BuiltInCall, type BuiltIns } from "./built-in";
import { doubt, splice } from "./lists";
import { derived, unknownsIn, wholeNumber } from "./numbers";
import { bearsEscape, EMPTY, known, made, patternFor, replaceMatches, standingIn, toText, withMark } from "./text";
import { HOLE, type Text, type Value } from "./values";

function replaced(
  text: Text,
  search: Value | undefined,
  replacement: Value | undefined,
  call: BuiltInCall,
  limit = Infinity,
): Value {
  const { here, run } = call;
  const pattern = search?.kind === "text" ? patternOf(search, text) : undefined;
  if (!pattern || !replacement) return unfollowed(text, call);
  const hasGroups = (search as Text).regExpFlags !== undefined || call.family === "javascript";
  let count = 0;
  const result = replaceMatches(text, pattern, (match, matched) => {
    if (count++ >= limit) return undefined;
    const [{ start }, { end }] = [matched.pieces[0]!, matched.pieces.at(-1)!];
    const groups = Array.from(match, (group) => made(group ?? "", here));
    const given = replacement.kind === "function" ? run.invoke(replacement, { values: groups }, here) : replacement;
    const added = toText(given, { start, end: Math.max(start, end), trail: here.trail });
    const code = /^[\0-\x1f]$/.exec(added.flat)?.[0];
    if (code) return standingIn(code, matched);
    return hasGroups && given === replacement ? withGroups(added, [matched, ...groups.slice(1)], call) : added;
  });
  // The mark tells the result from the template that it was made of.
  return result === text ? text : withMark(result, here);
}

function withGroups(replacement: Text, groups: readonly Text[], { family }: BuiltInCall): Text {
  const reference = family === "python" ? /\\(\d)/g : /\$(?:(\d)|\{(\d)\}|&)/g;
  return replaceMatches(replacement, reference, ([, bare, braced]) => groups[Number(bare ?? braced ?? 0)]);
}

/** A value becomes unknown. A job stays as it is, with a mark that the notes explain. */
function unfollowed(text: Text, { here }: BuiltInCall): Value {
  if (!bearsEscape(text)) return derived(unknownsIn([text])[0]?.name ?? text.sampleOf ?? "text", [text], here);
  return withMark(text, here, { isUnfollowed: true });
}

/** Only a pattern that is sure to end soon is run, and none that could match a part of an unknown value. */
export function patternOf(search: Text, text: Text): RegExp | undefined {
  const [source, flags] = [known(search), search.regExpFlags];
  if (!source || flags === undefined) return source ? patternFor(source) : undefined;
  const isWide = /\[\^|\\[WSD]|(?<!\\)\./.test(source);
  const repeats = source.split(/[*+]/).length - 1;
  if (/\)[*+{]/.test(source) || repeats > 3) return undefined;
  if (isWide && (text.flat.includes(HOLE) || text.flat.length ** (repeats + 1) > 1e7)) return undefined;
  try {
    const pattern = new RegExp(source, `${flags.replace(/[^imsu]/g, "")}g`);
    return pattern.test("") ? undefined : pattern;
  } catch {
    return undefined;
  }
}

function asPattern(search: Value | undefined, flags = ""): Value | undefined {
  return search?.kind === "text" ? { ...search, regExpFlags: search.regExpFlags ?? flags } : search;
}

function ignoringCase(search: Value | undefined, call: BuiltInCall): Value | undefined {
  const word = known(search);
  return word ? { ...made(patternFor(word).source, call.here), regExpFlags: "i" } : search;
}

const replace = onText((text, [search, replacement, option], call) => {
  const { family, name } = call;
  if (family === "javascript") {
    const isAll = name !== "replace" || (search?.kind === "text" && search.regExpFlags?.includes("g"));
    return replaced(text, search, replacement, call, isAll ? Infinity : 1);
  }
  if (family === "jvm" && name !== "replace")
    return replaced(text, asPattern(search), replacement, call, name === "replacefirst" ? 1 : Infinity);
  const isCaseless = option?.kind === "unknown" && /ignorecase|textcompare/i.test(option.name);
  const limit = family === "python" ? wholeNumber(option) : undefined;
  return replaced(text, isCaseless ? ignoringCase(search, call) : search, replacement, call, limit);
});

const replaceInPlace: BuiltIn = (args, call) => {
  const [subject, from, to, text] = args;
  if (subject.kind !== "list") return replace(args, call);
  // Java's builder replaces a range.
  if (from?.kind !== "text" && text) {
    const [start, end] = [wholeNumber(from), wholeNumber(to)];
    const isDone = start !== undefined && end !== undefined && splice(subject, start, end, [text], call.here);
    return isDone ? subject : doubt(subject, call.name, call.here);
  }
  const result = replace(args, call);
  return result && (subject.items.splice(0, Infinity, result), subject);
};

function inTurn(subject: Value, searches: readonly Value[], replacements: Value | undefined, call: BuiltInCall): Value {
  return searches.reduce<Value>((result, search, index) => {
    const replacement = replacements?.kind === "list" ? (replacements.items[index] ?? EMPTY) : replacements;
    const word = call.name === "str_ireplace" ? ignoringCase(search, call) : search;
    return result.kind === "text" ? replaced(result, word, replacement, call) : result;
  }, subject);
}

/** PHP's `strtr` takes the longest key first, and never looks at what it has put in. */
const translate = onText((text, [table], call) => {
  const keys = table?.kind === "list" ? table.keys?.map(known) : undefined;
  if (table?.kind !== "list" || !keys?.every(Boolean)) return unfollowed(text, call);
  const words = (keys as string[]).toSorted((a, b) => b.length - a.length).map((key) => patternFor(key).source);
  const result = replaceMatches(text, new RegExp(words.join("|"), "g"), ([found], matched) => {
    const added = toText(table.items[keys.indexOf(found)]!, { ...matched.pieces[0]!, trail: call.here.trail });
    return /^[\0-\x1f]$/.test(added.flat) ? standingIn(added.flat, matched) : added;
  });
  return result === text ? text : withMark(result, call.here);
});

const byPattern = onText((text, [search, replacement], call) => replaced(text, search, replacement, call));

export const REPLACING: BuiltIns = {
  "replace replaceall replacefirst": replaceInPlace,
  "str_replace str_ireplace": ([search, replacement, subject], call) =>
    subject && inTurn(subject, search.kind === "list" ? search.items : [search], replacement, call),
  strtr: translate,
  "regex.replace": ([text, search, replacement], call) => byPattern([text, asPattern(search), replacement], call),
  "re.sub": ([search, replacement, text], call) => text && byPattern([text, asPattern(search), replacement], call),
  preg_replace: ([search, replacement, text], call) => {
    const [, , source, flags] = /^(\W)([^]*)\1(\w*)$/.exec(known(search) ?? "") ?? [];
    return text && byPattern([text, asPattern(made(source ?? "", call.here), flags), replacement], call);
  },
  "regexp toregex regex": ([source, flags]) =>
    source.kind === "text" ? { ...source, regExpFlags: known(flags) ?? "" } : undefined,
};
