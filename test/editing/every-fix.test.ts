import { expect, test } from "vitest";
import { applyEdits } from "../../server/src/checks/source-fix";
import { COMMANDS } from "../../server/src/language/commands/table";
import { supportOf } from "../../server/src/language/grammar/command-spec";
import { findModel } from "../../server/src/language/models/find-model";
import { forModel } from "../../server/src/language/models/model";
import { quoted } from "../../server/src/language/source/spell";
import { commandsOf, diagnosticsOf, fileOf, job, spelt } from "../support/jobs";

const LONGEST_MISTYPED = 24;

/** The job with one slip in its command of this code: a character left out, doubled, or turned into a 9. */
function* slips(text, code) {
  const start = text.lastIndexOf(`<ESC>${code}`) + "<ESC>".length;
  const length = `${text}<`.slice(start).indexOf("<");
  for (let at = start + code.length; at < start + Math.min(length, LONGEST_MISTYPED); at++) {
    for (const typed of ["", text[at].repeat(2), "9"]) yield text.slice(0, at) + typed + text.slice(at + 1);
  }
}

/** Each fix that a text is offered, with the diagnostics that it should have removed or not added. */
function* outcomes(text) {
  const before = diagnosticsOf(text);
  const wasDropped = commandsOf(text).some(({ reading }) => reading.isDropped);
  for (const { code, fixes } of before) {
    for (const { title, sourceEdits } of fixes) {
      const mended = fileOf(applyEdits(text, sourceEdits));
      const after = mended.check().diagnostics;
      const count = (all, wanted) => all.filter((each) => each.code === wanted).length;
      // The printer reads a command's data only once it takes the command, so a fault there was hidden, not added.
      const wasHidden = (each) =>
        wasDropped && mended.all.some(({ printout }) => printout.notes.some(({ rule }) => rule.code === each.code));
      const wrong = after.filter((each) =>
        each.code === code
          ? count(after, code) >= count(before, code)
          : each.severity === "error" && count(before, each.code) === 0 && !wasHidden(each),
      );
      yield { text, title, wrong: wrong.map(({ message }) => message) };
    }
  }
}

test.each(["CL4NX-203", "GT408e", "CX208"])(
  "on %s, each fix for a slip in a command's example removes its diagnostic and adds no error",
  (id) => {
    const model = findModel(id);
    const texts = COMMANDS.filter((spec) => supportOf(spec, model) === "yes").flatMap((spec) => {
      const example = forModel(spec.example, model);
      const whole = example.includes("<ESC>Z") ? example : spelt(job(example));
      return [...slips(`// sbpl: model=${id}\n${whole}`, quoted(spec.code))];
    });
    const all = [...new Set(texts)].flatMap((text) => [...outcomes(text)]);
    expect(all.length).toBeGreaterThan(100);
    expect(all.filter(({ wrong }) => wrong.length > 0)).toEqual([]);
  },
  120_000,
);
