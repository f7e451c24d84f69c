import type { Span } from "../../../base/span";
import { builtInNamed } from "./library";
import { indexIn, itemOf } from "./lists";
import { asConstant, controlCode, fieldOf, functionsIn, plainName, wellKnown } from "./names";
import { derived, wholeNumber } from "./numbers";
import type { Run } from "./run";
import { known, made, slicer } from "./text";
import { NOTHING, type Value } from "./values";

/** A property's value. Naming one that has a getter calls it. */
export function memberOf(run: Run, of: Value, name: string, at: Span): Value {
  const here = run.here(at);
  if (of.kind === "text" && of.enumerator?.object) return memberOf(run, of.enumerator.object, name, at);
  const extension = run.outline.dialect.family === "jvm" ? extensionOf(run, of, name) : undefined;
  if (extension?.kind === "function" && extension.overloads[0]!.isGetter) return gotten(run, extension, at);
  // The member of a Python or PHP enumeration is taken as its value.
  if (name === "value" && (of.kind === "number" || (of.kind === "text" && !of.sampleOf))) return of;
  if (of.kind === "instance") {
    const inner = run.outline.classes.has(run.outline.key(name))
      ? run.evaluate({ kind: "name", ...at, name })
      : undefined;
    const field = fieldOf(run, of, name, at) ?? inner ?? controlCode(run, name, at);
    return field ? gotten(run, field, at) : run.input(plainName(name), at);
  }
  const index = of.kind === "list" && of.keys ? indexIn(of, made(name, here)) : undefined;
  if (of.kind === "list" && index !== undefined) return asConstant(run, of.items[index]!, at);
  if (of.kind === "list" && of.items.length === 2 && /^(?:key|value|first|second)$/i.test(name))
    return of.items[Number(/^[vs]/i.test(name))]!;
  const position = of.kind === "list" ? /^Item(\d)$/.exec(name)?.[1] : undefined;
  if (of.kind === "list" && position) return of.items[Number(position) - 1] ?? NOTHING;
  const { family } = run.outline.dialect;
  if (of.kind === "list" && of.isAllSeen && family === "javascript" && name !== "length") return NOTHING;
  // Visual Basic needs no brackets to call a method.
  const isProperty =
    /^(?:length|size|count|code|keys|values|entries|indices|lastindex)$/i.test(name) &&
    (of.kind !== "unknown" || /^length$/i.test(name));
  const isCalled = isProperty || (family === "basic" && /^(?:to\w+|trim\w*|clear)$/i.test(name));
  const call = { run, name: name.toLowerCase(), here, family, isMethod: true, named: new Map(), places: [here] };
  return (isCalled ? builtInNamed(call.name)?.([of], call) : undefined) ?? partOf(run, of, name, at);
}

export function gotten(run: Run, value: Value, at: Span): Value {
  return value.kind === "function" && value.overloads.some(({ isGetter }) => isGetter)
    ? run.invoke(value, { values: [] }, at)
    : value;
}

function partOf(run: Run, of: Value, name: string, at: Span): Value {
  const owner = of.kind === "unknown" ? of.name : of.kind === "text" ? of.sampleOf : undefined;
  // The text of a box on a form, or the value of a cell, is named as the box or the cell.
  if (owner && /^(?:text|value)$/i.test(name)) return run.sample(`${owner}.${name}`, at) ?? of;
  const path = owner && !/^(?:this|base|super)$/.test(owner) ? `${owner}.${name}` : name;
  return wellKnown(run, path, at) ?? run.input(path, at);
}

export function indexed(run: Run, of: Value, key: Value, at: Span): Value {
  const item = of.kind === "list" ? itemOf(run, of, key, run.here(at)) : undefined;
  if (item) return of.kind === "list" && of.keys ? asConstant(run, item, at) : item;
  const index = wholeNumber(key);
  if (of.kind === "text" && !of.sampleOf && index !== undefined && known(of) !== undefined) {
    const from = index < 0 ? of.flat.length + index : index;
    return { ...slicer(of)(from, from + 1), isCharacter: true };
  }
  const name = known(key) ?? (key.kind === "unknown" ? key.name : index?.toString());
  if (of.kind === "instance" && name) return memberOf(run, of, name, at);
  return name ? partOf(run, of, name, at) : derived("item", [of, key], at);
}

export function extensionOf(run: Run, self: Value, name: string): Value | undefined {
  if (run.outline.dialect.family === "python") return undefined;
  const found = run.outline.named(name).filter(({ node }) => node.kind === "function" && node.receiver);
  // In Kotlin, one that is a member of a class sees that object too.
  const scope = run.outline.dialect.family === "jvm" && found[0]?.owner ? run.scope : undefined;
  const overloads = functionsIn(found);
  return overloads.length > 0 ? { kind: "function", overloads, scope, self } : undefined;
}
