import { describe, expect, test } from "vitest";
import { COMMANDS } from "../../server/src/language/commands/table";
import { supportOf } from "../../server/src/language/grammar/command-spec";
import { allows, limitsOf, modelsWith } from "../../server/src/language/grammar/limits";
import { parametersOf } from "../../server/src/language/grammar/parameters";
import { hasSourcedCommands } from "../../server/src/language/models/model";
import { GENERIC } from "../../server/src/language/models/models";
import { readCommand } from "../../server/src/language/parser/read-command";
import { commandsOf, diagnosticsOf, raw } from "../support/jobs";
import { exampleOf, writeCommand } from "./write-command";

const named = (specs: typeof COMMANDS) =>
  specs.map((spec) => [`${JSON.stringify(spec.code)} ${spec.title}`, spec] as const);

/** A narrow and a wide model of each series. */
const oneOfEachKind = (models) =>
  new Map(models.map((model) => [`${model.series} ${model.widthDots < 832}`, model])).values();

describe("the example is free of errors on every model that has the command", () => {
  test.each(named(COMMANDS))("%s", (_, spec) => {
    for (const model of [GENERIC, ...oneOfEachKind(modelsWith(spec))]) {
      const example = exampleOf(spec, model);
      const errors = diagnosticsOf(example, model.id).filter(({ severity }) => severity === "error");
      expect(errors, model.id).toEqual([]);
      // Where two commands have one code and one shape, `generic` reads either.
      const uses = commandsOf(example, model.id).filter((use) =>
        model.isGeneric ? use.spec?.code === spec.code : use.spec === spec,
      );
      expect([...new Set(uses.map(({ reading }) => reading.faults.length))], model.id).toEqual([0]);
    }
  });
});

/** Each range of a command, on one model of each series and size on which it differs. */
function rangesOf(spec) {
  const cases = new Map();
  for (const model of modelsWith(spec).filter((each) => hasSourcedCommands(each) || each.series === "SG")) {
    for (const [index, form] of spec.forms.entries()) {
      if (supportOf(spec, model, form) !== "yes") continue;
      for (const parameter of parametersOf(form.parts)) {
        const limits = limitsOf(spec, parameter, model);
        const key = JSON.stringify([model.series, index, parameter.name, limits]);
        if (limits.range) cases.set(key, { model, form, parameter, limits });
      }
    }
  }
  return [...cases.values()];
}

/** A value past the range may have no spelling, or be read as part of the next parameter, or be left out. */
function canBeWritten(value, { form, parameter, limits }) {
  if (allows(limits, value) || !Number.isFinite(value) || (value < 0 && !parameter.sign)) return false;
  if (parameter.kind === "text") return value > 0 || form.parts.includes(parameter);
  const flat = (parts) => parts.flatMap((part) => (part.parts ? flat(part.parts) : [part]));
  const next = flat(form.parts)[flat(form.parts).indexOf(parameter) + 1];
  return String(Math.abs(value)).length <= limits.digits[1] || typeof next !== "object";
}

/** A digit too many can also turn a command into a form that only other models have. */
const FLAGS = ["out-of-range", "malformed-parameter", "unsupported-command"];

describe("each range is accepted at both ends, and flagged one past them", () => {
  test.each(named(COMMANDS.filter((spec) => rangesOf(spec).length > 0)))("%s", (_, spec) => {
    for (const each of rangesOf(spec)) {
      const { model, form, parameter, limits } = each;
      const [min, max] = limits.range;
      const about = (value) => `${model.id}, ${parameter.name} ${value}`;
      for (const value of [min, max].filter(
        (each) => Number.isFinite(each) && (parameter.kind !== "number" || Math.abs(each) < 10 ** limits.digits[1]),
      )) {
        const reading = readCommand(writeCommand(spec, form, model, parameter, value), model);
        expect
          .soft([reading.spec?.title, reading.faults.map(({ kind }) => kind)], about(value))
          .toEqual([spec.title, []]);
      }
      for (const value of [min - 1, max + 1].filter((value) => canBeWritten(value, each))) {
        const written = writeCommand(spec, form, model, parameter, value);
        // Two of BX's forms have 18 digits, and what is wrong in one can be right in the other.
        if (spec.code === "BX" && readCommand(written, model).form !== form) continue;
        const found = diagnosticsOf(raw(`␛A␛${written}␛Z`), model.id);
        // BJR's reserved digits, if they are not 00, read as the start of its other form's count.
        if (spec.code === "BJR" && parameter.name === "reserved") {
          expect
            .soft(
              found.map(({ code }) => code),
              about(value),
            )
            .toContain("wrong-count");
          continue;
        }
        const flags = found.filter(({ code }) => FLAGS.includes(code));
        expect.soft(flags, about(value)).not.toEqual([]);
        if (limits.isUnconfirmed && String(Math.abs(value)).length <= limits.digits[1]) {
          expect.soft([...new Set(flags.map(({ severity }) => severity))], about(value)).toEqual(["warning"]);
        }
      }
    }
  });
});

describe("every entry", () => {
  const parameters = COMMANDS.flatMap((spec) => spec.forms.flatMap(({ parts }) => parametersOf(parts)));

  test("has help in whole sentences", () => {
    const sentences = [
      ...COMMANDS.map(({ help }) => help),
      ...parameters.flatMap((each) => (typeof each.otherwise === "string" ? each.otherwise : [])),
    ];
    expect(sentences.filter((sentence) => !/^[A-Z`].*\.$/.test(sentence))).toEqual([]);
  });

  test("names equivalents that exist", () => {
    const codes = COMMANDS.map(({ code }) => code);
    expect(COMMANDS.flatMap(({ equivalents = [] }) => equivalents.filter((code) => !codes.includes(code)))).toEqual([]);
  });

  test("is the only one with its code on each series", () => {
    const keys = COMMANDS.flatMap(({ code, on }) => on.map((series) => `${code} ${series}`));
    expect(keys.filter((key, index) => keys.indexOf(key) < index)).toEqual([]);
  });
});
