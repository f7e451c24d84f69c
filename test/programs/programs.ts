import { readFileSync } from "node:fs";
import { join } from "node:path";
import { openProgram } from "../../server/src/core/programs/opened-program";
import { notesOn } from "../../server/src/language/programs/jobs/notes";
import { programLanguageOf } from "../../server/src/messages/programs";

export const WHOLE = join(import.meta.dirname, "whole");

/** The endings keep the project's own tools off these files. */
export const wholeProgram = (name) => readFileSync(join(WHOLE, `${name}.txt`), "utf8");

export const visible = (bytes) => bytes.replaceAll("\x1b", "␛").replaceAll("\x02", "␂").replaceAll("\x03", "␃");

/** `name` gives the language by its ending. */
export async function read(name, text, options = {}) {
  const program = await openProgram(text, programLanguageOf(`.${name}`), options);
  const views = program.wholeJobs().map(({ variants }) => variants.map((variant) => program.view(variant)));
  return {
    program,
    /** Each job's variants. */
    variants: views.map((each) => each.map(({ job }) => visible(job.bytes))),
    jobs: views.map(([usual]) => visible(usual.job.bytes)),
    notes: views.flatMap(([usual]) => notesOn(usual.job)).join(" "),
    /** Each diagnostic's code, and the characters that it marks. */
    marks: program.diagnostics().map(({ code, start, end }) => `${code} ${text.slice(start, end)}`),
  };
}
