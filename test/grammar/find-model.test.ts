import { expect, test } from "vitest";
import { findModel, nearestModel } from "../../server/src/language/models/find-model";
import { MODELS } from "../../server/src/language/models/models";
import { diagnosticsOf, documentOf, expectDiagnostics, job } from "../support/jobs";

test.each([
  ["CL4NX 305", "CL4NX-305"],
  ["cl4nx", "CL4NX-203"],
  ["cl4nx plus", "CL4NX-Plus-203"],
  ["SATO CL4NX Plus (300 dpi)", "CL4NX-Plus-305"],
  [" SATO CL4NX", "CL4NX-203"],
  ["CL4NX+ 609dpi", "CL4NX-Plus-609"],
  ["CL6NX 305 Plus", "CL6NX-Plus-305"],
  ["s84ex_609", "S84-ex-609"],
  ["CL408", "CL408e"],
  ["CL412e 305dpi", "CL412e"],
  ["CT400TT", "CT400"],
  ["M84Pro 600", "M84Pro-6"],
  ["mb200", "MB200i"],
  ["CL408e 305", undefined],
  ["CL4NX-400", undefined],
  ["", undefined],
])("%j is the model %s", (typed, id) => expect(findModel(typed)?.id).toBe(id));

test("every id finds its own model in any case and spacing", () => {
  for (const model of MODELS) expect(findModel(` ${model.id.toLowerCase().replaceAll("-", " ")}`)).toBe(model);
});

test("the nearest model keeps the resolution", () => expect(nearestModel("CL4MX 305").id).toBe("CL4NX-305"));

test("a header's model may hold blanks", () => {
  const text = `// sbpl: model=CL4NX Plus 305 size=50x25mm\n${job("␛XMHi")}`;
  expect([documentOf(text).model.id, diagnosticsOf(text)]).toEqual(["CL4NX-Plus-305", []]);
});

test.each([
  ["generic", "␛H3000␛CS18", []],
  ["GL408e", "␛V20000", []],
  ["M-8485Se", "␛H1025", ["error out-of-range"]],
  ["PW208NX", "␛H0441", ["error out-of-range"]],
  ["PW4NX", "␛H0833", ["warning out-of-range", "warning off-label"]],
  ["WS208", "␛L1301", ["warning out-of-range"]],
])("%s: %s", (model, commands, names) => void expectDiagnostics(model, job(`${commands}␛XM.`), names));
