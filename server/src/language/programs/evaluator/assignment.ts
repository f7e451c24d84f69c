import type { Node } from "../syntax/nodes";
import { setLength } from "./list-changes";
import { addTo, copyOf, doubt, setItem, splice } from "./lists";
import { indexed, memberOf } from "./members";
import { assignName, asVariable, plainName, unset } from "./names";
import { wholeNumber } from "./numbers";
import { callForeign, keep } from "./outputs";
import type { Run } from "./run";
import { known, made, textOf } from "./text";
import { computed, type Value } from "./values";

/** Gives a value to a variable, a field, an item, or each name of a pattern. With no value, they are unknown. */
export function assign(run: Run, target: Node, original: Value | undefined, how: "assign" | "declare" | "bind"): void {
  const [here, { family }] = [run.here(target), run.outline.dialect];
  // PHP copies an array wherever it is given.
  const value = family === "php" && original?.kind === "list" ? copyOf(original) : original;
  if (target.kind === "name") {
    const given = !value
      ? run.input(plainName(target.name), target)
      : how === "bind"
        ? value
        : asOwn(run, target.name, value, target);
    const old = assignName(run, target.name, given, how !== "assign");
    // A variable may be used again for the next job, or for the second half of this one.
    if (old && run.stack.length <= 1 && !isGrownFrom(given, old)) keep(run, old, "held", here);
  } else if (target.kind === "assign") {
    // A name in a pattern, with its default.
    assign(
      run,
      target.target,
      value?.kind === "constant" && value.value === null ? run.evaluate(target.value) : value,
      how,
    );
  } else if (target.kind === "list") {
    target.items.forEach(({ key, value: part }, index) => {
      const name = key && known(run.evaluate(key));
      const item =
        !value || value.kind === "unknown"
          ? undefined
          : name
            ? memberOf(run, value, name, part)
            : (value.kind === "list" && family === "dotnet" && value.items[index]) ||
              indexed(run, value, computed(index, part), part);
      assign(run, part, item, how);
    });
  } else if (value && (target.kind === "member" || target.kind === "index")) {
    const of = run.evaluate(target.of);
    const key = target.kind === "member" ? made(target.name, here) : target.index && run.evaluate(target.index);
    if (of.kind === "instance" && known(key))
      of.fields.set(run.outline.key(known(key)!), asOwn(run, known(key)!, value, target));
    else if (of.kind === "list" && !of.keys && target.kind === "member") {
      const call = { run, name: "length", here, family, isMethod: true, named: new Map(), places: [] };
      if (/^length$/i.test(target.name)) setLength([of, value], call);
      else if (!of.builds) setItem(of, key!, value);
    } else if (of.kind === "list" && of.builds === "text" && key) {
      const index = wholeNumber(key);
      if (index === undefined || !splice(of, index, index + 1, [value], here)) doubt(of, "item", here);
    } else if (of.kind === "list" && key) setItem(of, key, value);
    else if (of.kind === "list") addTo(run, of, [value]);
    else if (!key || /^output$/i.test(known(key) ?? "")) {
      callForeign(run, {
        name: "output",
        receiver: of,
        args: [value],
        places: [here],
        here,
        isStatement: true,
        named: new Map(),
      });
    } else keep(run, value, "held", here);
  }
}

function isGrownFrom(value: Value, old: Value): boolean {
  return (
    value === old ||
    (value.kind === "text" &&
      old.kind === "text" &&
      value.pieces[0] === old.pieces[0] &&
      value.pieces.length > old.pieces.length)
  );
}

/** What is not known takes the name of the variable that first holds it, since that is what the job's author reads. */
function asOwn(run: Run, name: string, value: Value, at: Node): Value {
  const plain = plainName(name);
  if (value.kind === "text") {
    const [first] = value.pieces;
    const startsAfresh =
      first?.kind === "hole" &&
      value.pieces.length > 1 &&
      run.outline.key(first.value.name) === run.outline.key(plain) &&
      (first.value.isUnset || value.flat[1]! < " ");
    return startsAfresh ? textOf(value.pieces.slice(1)) : value;
  }
  if (value.kind !== "unknown") return asVariable(value);
  const isPlain =
    value.assumed === undefined && !value.test && !value.isGap && !value.asText && !value.countsCharacters;
  const isFirst =
    !run.scope.variables.has(run.outline.key(name)) ||
    (run.scope.variables.get(run.outline.key(name)) as { isUnset?: boolean }).isUnset;
  const isOwnCode = run.stack.length <= 1 || run.options.builders.has(run.stack.at(-1)!);
  if (!isPlain || !isFirst || !isOwnCode || name.startsWith("#")) return value;
  return run.sample(plain, at) ?? { kind: "unknown", name: plain, inputs: [plain], isCall: value.isCall };
}

export function declare(run: Run, target: Node, value: Value | undefined): void {
  if (!value && target.kind === "name") assignName(run, target.name, unset(run, target.name, target), true);
  else assign(run, target, value, "declare");
}
