import { expect } from "vitest";
import { toBuffer } from "../../server/src/base/bytes";
import { applyEdits } from "../../server/src/checks/source-fix";
import { openToEdit } from "../../server/src/core/open";

export const CLOCK = new Date(2026, 2, 14, 15, 9, 26);

/** In a test's job, ␛ stands for <ESC>. */
export const spelt = (text) => text.replaceAll("␛", "<ESC>");
/** A raw file: ␛ is the byte itself, and every other character is one byte. */
export const raw = (text) => toBuffer(text.replaceAll("␛", "\x1b"));
export const job = (commands, quantity = 1) => `␛A${commands}␛Q${quantity}␛Z`;
/** One field whose corner is pixel (100, 50) of an 800 by 400 label. */
export const placed = (field, quantity = 1) => job(`␛A1V0400H0800␛H0101␛V0051${field}`, quantity);

/** Takes a job as text or as a file's bytes. */
export function fileOf(content, model?, options = {}) {
  const source = typeof content === "string" ? { text: spelt(content) } : content;
  return openToEdit(source, { overrides: { model }, clock: CLOCK, ...options });
}

export const documentOf = (content, model?) => fileOf(content, model).document;
export const commandsOf = (content, model?) => fileOf(content, model).all.flatMap(({ commands }) => commands);
export const jobsOf = (content, model?) => fileOf(content, model).all.flatMap(({ printout }) => printout.jobs);

/** For a file of one job. */
export function analysisOf(content, model?) {
  const { all } = fileOf(content, model);
  expect(all).toHaveLength(1);
  return all[0];
}

export const diagnosticsOf = (content, model?, options?) => fileOf(content, model, options).check().diagnostics;
export const problemsOf = (content, model?) =>
  diagnosticsOf(content, model).filter(({ severity }) => severity === "error" || severity === "warning");

/** The job has just these diagnostics, each "code" or "severity code". If it has «marks», they are their spans. */
export function expectDiagnostics(model, marked, expected) {
  const text = spelt(marked).replace(/[«»]/g, "");
  const found = diagnosticsOf(text, model);
  const names = found.map(({ severity, code }, index) =>
    expected[index]?.includes(" ") ? `${severity} ${code}` : code,
  );
  expect(names, found.map(({ message }) => message).join("\n")).toEqual(expected);
  if (!marked.includes("«")) return found;
  const spans = [...new Map(found.map((each) => [`${each.start} ${each.end}`, each])).values()];
  const marks = spans.map(({ start, end }) => ({ start, end, text: `«${text.slice(start, end)}»` }));
  expect(applyEdits(text, marks)).toBe(spelt(marked));
  return found;
}

/** A fix turns `before` into `after`, removes its diagnostic and adds none. */
export function expectFix(before, after, model?) {
  const found = diagnosticsOf(before, model);
  const offers = found.flatMap(({ code, fixes }) =>
    fixes.map((fix) => ({ code, text: applyEdits(spelt(before), fix.sourceEdits) })),
  );
  expect(offers.map(({ text }) => text)).toContain(spelt(after));
  const left = found.map(({ code }) => code);
  left.splice(left.indexOf(offers.find(({ text }) => text === spelt(after)).code), 1);
  for (const { code, message } of diagnosticsOf(after, model)) {
    expect(left, message).toContain(code);
    left.splice(left.indexOf(code), 1);
  }
}
