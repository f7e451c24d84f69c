import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { afterAll, expect } from "vitest";
import { Refusal } from "../../server/src/base/refusal";
import { applyEdits } from "../../server/src/checks/source-fix";
import { withText } from "../../server/src/core/open";
import { withCaptions } from "../../server/src/editing/layout/captions";
import { fieldAt } from "../../server/src/editing/layout/find-field";
import { editFor, propertiesOf, textToCopy } from "../../server/src/editing/layout/gesture";
import { SYMBOLOGIES } from "../../server/src/editing/layout/symbologies";
import { labelOf } from "../../server/src/label/printer/labels";
import { paintField } from "../../server/src/label/printer/render";
import { Bitmap } from "../../server/src/label/raster/bitmap";
import { spell } from "../../server/src/language/source/spell";
import { fileOf } from "../support/jobs";
import { propertyOver } from "../support/properties";

const property = propertyOver(50);

const examples = readdirSync("examples")
  .filter((name) => name.endsWith(".sbpl"))
  .map((name) => readFileSync(`examples/${name}`, "utf8"));

/** As drivers write them: a set-up job, then fields that say most things again and inherit the rest. */
const maybe = (...commands) => fc.constantFrom("", ...commands);
const position = (code) => fc.integer({ min: 250, max: 550 }).map((dots) => `␛${code}0${dots}`);
const driverField = fc
  .tuple(
    maybe("␛%0", "␛%2", "␛%2", "␛%1"),
    fc.oneof(
      { arbitrary: fc.tuple(position("H"), position("V")).map((both) => both.join("")), weight: 4 },
      position("V"),
      fc.constant(""),
    ),
    maybe("␛L0101", "␛L0202␛P02", "␛P00", "␛PR"),
    fc.constantFrom(
      ...[
        "␛XMStock",
        "␛XB1Card",
        "␛SLot 7",
        "␛RH0,SATO0.ttf,1,024,028,Demo",
        "␛RDB@0,030,030,12",
        "␛$A,060,060,0␛$=Big",
        "␛$=Same",
      ],
      ...["␛FW04H0180", "␛FW0404V0090H0120", "␛(0060,0030", "␛GH001001FF818181818181FF", "␛F001+001␛XU001"],
      ...[
        "␛BG02060>I1234>DA",
        "␛B102060*A1*",
        "␛BT101020102␛BW02040*12*",
        "␛2D30,L,03,1,0␛DN0003,a-1",
        "␛D302060952123454321␛XU952123454321",
      ],
    ),
  )
  .map((parts) => parts.join(""));
const driverJob = fc
  .array(driverField, { minLength: 2, maxLength: 8 })
  .map(
    (fields) =>
      `<STX>␛A␛A3V+00000H+0010␛CS4␛#F5␛A1V00800H0800␛Z<ETX><STX>␛A␛PS␛WKLabel␛H0300␛V0300${fields.join("")}␛Q2␛Z<ETX>`,
  );

const NOTATIONS = ["as written", "with CR LF", "readable", "brackets", "tags", "raw", "non-standard"] as const;

function opened(text, notation) {
  const file = fileOf(text);
  if (notation === "as written") return file;
  if (notation === "with CR LF") return fileOf(text.replaceAll("\n", "\r\n"));
  const { wire, model, encoding, stock } = file.document;
  const bytes = notation === "non-standard" ? wire.bytes.replaceAll("\x02", "{").replaceAll("\x03", "}") : wire.bytes;
  return fileOf(spell(bytes, notation, encoding), model.id, { defaults: { encoding, size: stock?.written } });
}

const KINDS = ["move", "resize", "rotate", "delete", "duplicate", "distribute", "paste", "insert", "set", "set", "set"];
const small = fc.integer({ min: -40, max: 40 });
const choices = fc.record({
  kind: fc.constantFrom(...KINDS),
  picks: fc.array(fc.nat(), { minLength: 1, maxLength: 4 }),
  x: small,
  y: small,
  n: fc.nat(),
  m: fc.nat(),
  words: fc.constantFrom(
    "12345678",
    "A",
    "Lot 7/b",
    "https://example.com/p?x=1",
    "<ESC>Z",
    "[ESC]Q9 ",
    "a^b{c",
    "Café",
    "// no",
  ),
});
const pick = (items, n) => items[n % items.length];

function valueFor(control, { m, x, words }) {
  if (control.kind === "text") return words;
  if (control.kind === "switch") return !control.value;
  if (control.kind === "choice") return pick(control.choices, m).value;
  return Math.max(
    control.least,
    Math.min(control.most, control.value + Math.sign(x) * (1 + (m % 3)) * (control.step ?? 1)),
  );
}

/** A gesture, and the ids of the fields that it may change. */
function gestureOf(file, ids, choice) {
  const { kind, picks, x, y, n } = choice;
  const fields = [...new Set(picks.map((each) => pick(ids, each)))] as number[];
  const [field] = fields;
  const at = { x: 150 + x, y: 150 + y };
  switch (kind) {
    case "move":
      return [{ kind, moves: fields.map((field) => ({ field, by: { x, y } })) }, fields];
    case "resize":
      return [
        {
          kind,
          field,
          by: { left: 0, top: 0, right: 0, bottom: 0, [pick(["left", "top", "right", "bottom"], n)]: 2 * x },
        },
        [field],
      ];
    case "set": {
      const control = pick(propertiesOf(file, { field }), n);
      return [{ kind, field, key: control?.key, value: control && valueFor(control, choice) }, [field]];
    }
    case "insert": {
      const barcodes = SYMBOLOGIES.map(({ id }) => ({ kind: "barcode", symbology: id, hasCaption: x > 0 }));
      return [
        {
          kind,
          what: pick([{ kind: "text" }, { kind: "box" }, pick(barcodes, choice.m)], n),
          at,
          turns: n % 4,
          job: field,
        },
        [],
      ];
    }
    case "paste":
      return [{ kind, text: textToCopy(file, fields), job: field, at: x > 0 ? at : undefined }, []];
    default:
      return [{ kind, fields, turns: 1 + (n % 3), axis: pick(["x", "y"], n) }, kind === "duplicate" ? [] : fields];
  }
}

/** Each field of the last label of each job, with where it is and its own dots. */
function drawnIn(file) {
  return file.jobs().flatMap(({ job, analysis }) =>
    (job.labelCount === 0 ? [] : labelOf(job, job.labelCount - 1).fields).map((field) => {
      const { x, y, width, height } = field.box;
      const canvas = new Bitmap(Math.min(width + 1, 900), Math.min(height + 1, 900));
      paintField(canvas, field, { x: -x, y: -y });
      const dots = `${field.content.name} ${[x, y, width, height]} ${Buffer.from(canvas.bits).toString("base64")}`;
      return { id: analysis.wire.map.toSource(field.command).start, dots };
    }),
  );
}

const errorsIn = (file) => file.check().diagnostics.filter(({ severity }) => severity === "error");
const made = new Map<string, number>();

function expectOnlyItsOwnChange(file, choice) {
  const before = drawnIn(file);
  if (before.length === 0) return file;
  let gesture, own, edits;
  try {
    [gesture, own] = gestureOf(
      file,
      before.map(({ id }) => id),
      choice,
    );
    ({ edits } = editFor(file, gesture));
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return file;
  }
  made.set(choice.kind, (made.get(choice.kind) ?? 0) + 1);
  const { text } = file.document.source;
  const edited = withText(file, applyEdits(text, edits));
  const story = `${JSON.stringify(gesture)}\n${text}\n${edited.document.source.text}`;

  const changing = new Set(withCaptions(own.map((id) => fieldAt(file, id))).map(({ run }) => run));
  const left = drawnIn(edited).map(({ dots }) => dots);
  for (const { dots } of before.filter(({ id }) => !changing.has(fieldAt(file, id).run))) {
    expect(left.includes(dots), `${dots.slice(0, 40)} after ${story}`).toBe(true);
    left.splice(0, left.indexOf(dots) + 1);
  }
  expect(errorsIn(edited).length, story).toBeLessThanOrEqual(errorsIn(file).length);
  expect(edited.document.wire.notation, story).toBe(file.document.wire.notation);

  // An editor undoes edits that are in order and do not overlap by putting back what each replaced.
  let shift = 0;
  const undoing = edits.map((edit, index) => {
    expect(edit.start).toBeGreaterThanOrEqual(edits[index - 1]?.end ?? 0);
    const start = edit.start + shift;
    shift += edit.text.length - (edit.end - edit.start);
    return { start, end: start + edit.text.length, text: text.slice(edit.start, edit.end) };
  });
  expect(withText(edited, applyEdits(edited.document.source.text, undoing)).document.wire.bytes).toBe(
    file.document.wire.bytes,
  );
  return edited;
}

for (const [name, jobs] of [
  ["the examples", fc.constantFrom(...examples)],
  ["a driver's jobs", driverJob],
] as const) {
  property(
    `a gesture on ${name} changes no other field's dots, adds no error and can be undone`,
    jobs,
    fc.constantFrom(...NOTATIONS),
    fc.array(choices, { minLength: 1, maxLength: 4 }),
    (text, notation, all) => void all.reduce(expectOnlyItsOwnChange, opened(text, notation)),
  );
}

// A refusal is always safe, so the properties would also hold of gestures that were never made.
afterAll(() => {
  expect([...made.keys()].sort()).toEqual([...new Set(KINDS)].sort());
  expect([...made.values()].reduce((total, count) => total + count)).toBeGreaterThan(150);
});
