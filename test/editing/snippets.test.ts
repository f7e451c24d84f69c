import { expect, test } from "vitest";
import { MODELS } from "../../server/src/language/models/models";
import snippets from "../../snippets/sbpl.json";
import { diagnosticsOf, job, problemsOf, spelt } from "../support/jobs";
import { suggestionsAt, taking } from "./support";

const first = (marked, model?) => taking(suggestionsAt(marked, model)[0], marked);

test.each(Object.entries(snippets))("the %s snippet gives a job with no problem", (name, { body }) => {
  const text = body.join("\n").replace(/\$\{\d:([^}]*)\}/g, "$1");
  expect(problemsOf(name === "Job" ? text.replace("$0", "␛H0050␛V0050␛XMHi") : job(text))).toEqual([]);
});

test.each(MODELS.map(({ id }) => id))("each one offered on %s gives no error", (model) => {
  const marked = job("\n¦\n");
  const fields = suggestionsAt(marked, model).filter(({ kind, label }) => kind === "snippet" && label !== "Job");
  expect(fields.map(({ label }) => label)).toEqual(expect.arrayContaining(["Text", "Code 39", "Box", "Counter"]));
  const found = fields.flatMap((field) => diagnosticsOf(taking(field, marked), model));
  expect(found.filter(({ severity }) => severity === "error").map(({ message }) => message)).toEqual([]);
});

test("a word finds the form that the model has", () => {
  expect(first("qr¦", "CL4NX-203")).toContain("2D30");
  expect(first("qr¦", "GT408e")).toContain("BQ");
  expect(first("datamatrix¦", "GT408e")).toContain("BX");
});

test.each([
  ["␛A\nline¦", "␛A\n␛H0050␛V0050␛FW04H0200"],
  ["[ESC]A\nline¦", "[ESC]A\n[ESC]H0050[ESC]V0050[ESC]FW04H0200"],
  ["<A>\nline¦", "<A>\n<H>0050<V>0050<FW>04H0200"],
  ["\x1bA\nline¦", "\x1bA\n\x1bH0050\x1bV0050\x1bFW04H0200"],
  ["{^A\nline¦\n^Q1^Z}", "{^A\n^H0050^V0050^FW04H0200\n^Q1^Z}"],
  ["// 😀\r\njob¦", "// 😀\r\n␛A\r\n\r\n␛Q1\r\n␛Z"],
  ["␛A\nL¦", "␛A\n␛L0202"],
])("%j becomes %j", (before, after) => expect(first(before)).toBe(spelt(after)));

test.each([
  ["under a barcode", "␛H30␛V100␛B103100*A*", "␛H0030␛V0216"],
  ["under it, whatever the offset", "␛A3H0010V0200␛H30␛V100␛B103100*A*", "␛H0030␛V0216"],
  ["inside a frame", "␛H10␛V10␛FW0404V0300H0300", "␛H0026␛V0026"],
  ["at the top of a full label", "␛A1V0200H0800␛H30␛V90␛B103100*A*", "␛H0050␛V0050"],
  ["at the top of another job", "␛H30␛V100␛B103100*A*␛Q1␛Z␛A", "␛H0050␛V0050"],
])("a new field goes %s", (_, before, position) => {
  expect(first(job(`${before}\nline¦\n`))).toContain(spelt(`\n${position}␛FW`));
});

test("none is offered within a line", () => {
  expect(suggestionsAt("␛XMAcme Co¦")).toEqual([]);
  expect(suggestionsAt("␛H10␛V10qr¦")[0].label).toBe("2D30");
});
