import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { toBuffer } from "../../server/src/base/bytes";
import { Refusal } from "../../server/src/base/refusal";
import { openFile, openToEdit, withText } from "../../server/src/core/open";
import { toReadable } from "../../server/src/core/to-readable";
import { renderLabel } from "../../server/src/label/printer/render";
import { COMMANDS } from "../../server/src/language/commands/table";
import { forModel } from "../../server/src/language/models/model";
import { GENERIC, MODELS } from "../../server/src/language/models/models";
import { piecesInOrder } from "../../server/src/language/parser/passage";
import { isCompiled } from "../../server/src/language/source/notation";
import { CLOCK, documentOf, fileOf, job, spelt } from "../support/jobs";
import { propertyOver } from "../support/properties";

const property = propertyOver(400);

const examples = readdirSync("examples").filter((name) => name.endsWith(".sbpl"));
const seeds = [
  ...examples.map((name) => documentOf(readFileSync(`examples/${name}`)).wire.bytes),
  ...COMMANDS.map(({ example }) => documentOf(job(forModel(example, GENERIC))).wire.bytes),
];
const tokens = [
  ..."\x1b\x1b\x02\x03\r\n\0 ,<>[]^{}/-019\xff\x82",
  "999",
  "9999",
  "00",
  "<ESC>",
  "[ESC]",
  "{a}",
  "//",
  "\xc3\xa9",
  "\x1b%1",
  "\x1bL1212",
  "\x1bF1+1",
  "\x1b/N,01,05",
];
const piece = fc.oneof(
  fc.constantFrom(...tokens, ""),
  fc.constantFrom(...COMMANDS.map(({ code }) => `\x1b${code}`)),
  fc.uint8Array({ maxLength: 6 }).map((bytes) => Buffer.from(bytes).toString("latin1")),
);
const mutation = fc.tuple(fc.nat(), fc.nat(4), piece);
const mutated = fc.tuple(fc.constantFrom(...seeds), fc.array(mutation, { maxLength: 6 })).map(([seed, mutations]) =>
  mutations.reduce((bytes, [where, cut, added]) => {
    const at = where % (bytes.length + 1);
    return bytes.slice(0, at) + added + bytes.slice(at + cut);
  }, seed),
);
const anyFile = fc
  .oneof(
    { arbitrary: mutated, weight: 4 },
    fc.array(piece).map((pieces) => pieces.join("")),
  )
  .map(toBuffer);
const anyModel = fc.oneof(fc.constant("generic"), fc.constantFrom(...MODELS.map(({ id }) => id)));

property("any bytes parse, check and draw without throwing", anyFile, anyModel, (file, model) => {
  const opened = fileOf(file, model);
  for (const { start, end, message } of opened.check().diagnostics) {
    expect(start >= 0 && start <= end && end <= opened.document.source.text.length, `${start}–${end}: ${message}`).toBe(
      true,
    );
    expect(message).not.toMatch(/undefined|NaN|\[object/);
  }
  const { labelCount } = opened;
  try {
    for (const number of labelCount > 0 ? new Set([1, labelCount]) : []) renderLabel(opened.label(number));
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
  }
});

const described = (file) => ({
  report: file.check(),
  jobs: [...file.analyses()].flatMap(({ printout, wire, labelsBefore }) => {
    const placeOf = (command) => command && wire.map.toSource(command);
    return printout.jobs.map(({ drawn, size, labelCount, quantity }) => ({
      size,
      labels: [labelsBefore, labelCount],
      quantity: placeOf(quantity),
      fields: drawn.map(({ command, content, placement, counter, box, shape }) => [
        [command, content.setUp, placement.horizontal, placement.vertical, counter?.command].map(placeOf),
        [box, shape.text, shape.details],
      ]),
    }));
  }),
});
const someJobs = fc.array(fc.oneof(fc.constantFrom(...seeds), mutated), { maxLength: 3 }).map((jobs) => jobs.join(""));

property(
  "what is known of an earlier version changes no result",
  someJobs,
  someJobs,
  someJobs,
  anyModel,
  (a, b, rest, model) => {
    const options = { overrides: { model }, clock: CLOCK };
    let earlier;
    for (const bytes of [a + rest, b + rest, b + a + rest + rest, b + a]) {
      earlier = openToEdit(toBuffer(bytes), options, earlier);
      expect(described(earlier)).toEqual(described(openFile(toBuffer(bytes), options)));
    }
  },
);

const read = ({ document: { source, wire, codes }, all }) => ({
  bytes: wire.bytes,
  unencodable: wire.unencodable,
  toWire: Array.from(source.text, (_, offset) => wire.map.toWire(offset)).join(),
  toSource: Array.from(wire.bytes, (_, start) => Object.values(wire.map.toSource({ start, end: start + 1 }))).join(),
  passages: all.map(({ start, commands, gaps, awaitingFrom }) => ({
    start,
    commands: commands.map(({ start, end, reading }) => [start, end, reading.isDropped, reading.faults.length].join()),
    gaps,
    awaitingFrom,
  })),
  codes,
});
/** Jobs whose counted data, codes or records reach past their own end, given the chance. */
const reaching = [
  ...["\x1bA\x1bDN0009,a\x1bZ", "\x1bA\x1bGB001001a\x1bZ", "\x1bA\x1bGB001002a\x1bZ", "\x1b##a\x10\0\x1bA\x1bZ"],
  ...["\x1bA\x1bZ", "\x02\x1bA\x1bXMa\x1bZ\x03\r\n", "^A^XMa^Z", "\x1bA\x1bLD,{,},^,@,!,~,],0,0,D5\x1bZ"],
];
const shortJob = fc.oneof(fc.constantFrom(...reaching), fc.constantFrom(...seeds.filter(({ length }) => length < 80)));
const typed = fc.oneof(piece, fc.constantFrom(...reaching, "\n", "\n  ", "\n// a", "<ESC>Z", "ESC>", "語", "😀"));

property(
  "an edited file reads as it would afresh",
  fc.array(shortJob, { maxLength: 6 }),
  fc.boolean(),
  fc.array(fc.tuple(fc.nat(), fc.nat(12), typed), { minLength: 1, maxLength: 8 }),
  fc.constantFrom("utf-8", "cp858"),
  (jobs, isReadable, edits, encoding) => {
    const options = { overrides: { encoding } };
    let earlier = openToEdit({ text: jobs.join("") }, options);
    if (isReadable) earlier = openToEdit({ text: toReadable(earlier) }, options);
    for (const [where, cut, added] of edits) {
      const before = earlier.document.source.text;
      const at = where % (before.length + 1);
      const text =
        before.slice(0, at) + (isReadable ? added.replaceAll("\x1b", "<ESC>") : added) + before.slice(at + cut);
      earlier = openToEdit({ text }, options, earlier);
      const fresh = openToEdit({ text }, options);
      expect(read(earlier)).toEqual(read(fresh));
      expect(earlier.check()).toEqual(fresh.check());
    }
  },
);

property("the spans cover every byte, once", anyFile, anyModel, (file, model) => {
  const { document, all } = fileOf(file, model);
  expect(all.map(({ wire }) => wire.bytes).join("")).toBe(document.wire.bytes);
  for (const passage of all) {
    const spans = piecesInOrder(passage);
    expect([0, ...spans.map(({ end }) => end)]).toEqual([
      ...spans.map(({ start }) => start),
      passage.wire.bytes.length,
    ]);
  }
});

property("raw to readable to raw is the identity", anyFile, (file) => {
  const document = documentOf(file);
  if (!isCompiled(document.wire.notation) && document.source.bytes) expect(toBuffer(document.wire.bytes)).toEqual(file);
  fc.pre(document.wire.notation !== "readable");
  const trimmed = toReadable(fileOf(file)).replace(/[ \t]+$/gm, "");
  expect(documentOf(Buffer.from(trimmed)).wire.bytes).toBe(document.wire.bytes);
});

const template = fileOf(
  job("␛H{a}␛XM{a}␛BG02100>H{a}␛2D30,L,05,1,0␛DN0001,{a}␛2D51,04,04,000,000␛DN{n},{a}␛B{a}␛D{a}␛{a}"),
);

property("a data value never adds a command", fc.array(piece), (pieces) => {
  const [{ commands, fillings }, ...others] = template
    .filled([{ number: 1, names: ["a"], values: [pieces.join("")] }])
    .passages();
  expect(others).toEqual([]);
  const refused = new Set(fillings.flatMap(({ problem }, index) => (problem ? [index] : [])));
  let index = 0;
  const kept = template.all[0].commands.filter(
    ({ reading }) => reading.placeholders.length === 0 || !refused.has(index++),
  );
  expect(commands.map(({ spec }) => spec?.code)).toEqual(kept.map(({ spec }) => spec?.code));
});

test("an edit leaves the other jobs' parse, run and findings as they were", () => {
  const text = (middle) => spelt([job("␛H9999999"), job(`␛XM${middle}`), job("␛B103100ABC")].join("\n"));
  const before = fileOf(text("a long word"));
  expect(before.check().tally).toMatchObject({ error: 1, warning: 1 });
  const after = withText(before, text("a longer word"));
  expect(after.all.map(({ printout }, index) => printout === before.all[index].printout)).toEqual([true, false, true]);
  expect(after.check()).toEqual(fileOf(text("a longer word")).check());
});

test.each(["␛GB040020", "␛DN9000,", "␛XM", "␛Z", "␛LD,{,},^,@,!,~,],0,0,D5", "␛Z␛##a<0x00><0x28>"])(
  "%s, typed far from both ends of a long file, reads as it would afresh",
  (added) => {
    const plain = `${job("␛XMa word")}\n`.repeat(600);
    const text = (middle) => spelt(`${plain}␛A${middle}\n${plain}`);
    const edited = withText(withText(fileOf(text("␛Z")), text("␛Q1␛Z")), text(added));
    expect(read(edited)).toEqual(read(fileOf(text(added))));
  },
);
