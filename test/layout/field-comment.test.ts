import { expect, test } from "vitest";
import { kept } from "../../server/src/core/kept-file";
import { describeFields } from "../../server/src/editing/layout/describe-fields";
import { fileOf, job } from "../support/jobs";
import { after, expectEdit, lines, moveBy, on, set } from "./support";

const COMMENT = "// sbpl-field: align=center width=600";
const NAME = "␛H0101␛V0051▸␛XM{name}";
const plain = NAME.replace("▸", "");
const centre = ([field]) => ({
  kind: "move",
  moves: [{ field, by: { x: 250, y: 0 } }],
  lineUp: { area: { x: 0, y: 0, width: 800, height: 400 }, axis: "x", share: 0.5 },
});

test("is written by the panel", () =>
  expectEdit(lines(NAME), set("align", "right"), lines("// sbpl-field: align=right width=700", plain)));
test("is changed by it", () =>
  expectEdit(lines(COMMENT, NAME), set("fit", "shrink"), lines(`${COMMENT} fit=shrink`, plain)));
test("goes when it says nothing", () => expectEdit(lines(COMMENT, NAME), set("align", "left"), lines(plain)));
test("is read in any case", () =>
  expectEdit(
    lines("// sbpl-field: align=Left width=600 fit=Wrap", NAME),
    set("fit", "cut"),
    lines("// sbpl-field: align=left width=600 fit=cut", plain),
  ));
test("gets a line in a job that has one", () =>
  expectEdit(
    job(`␛A1V0400H0800${NAME}`),
    set("fit", "cut"),
    job(`␛A1V0400H0800\n// sbpl-field: width=700 fit=cut\n${plain}`),
  ));
test("is written by Align for a field that varies", () =>
  expectEdit(lines(NAME), centre, lines("// sbpl-field: align=center width=800", "␛H0001␛V0051␛XM{name}")));
test("is not for one that does not", () => expectEdit(lines("␛H0101␛V0051▸␛XMA"), centre, lines("␛H0351␛V0051␛XMA")));
test("goes with a deleted field", () =>
  expectEdit(lines(COMMENT, NAME, "␛H9␛V9␛XMB"), on("delete"), lines("␛H9␛V9␛XMB")));
test("is copied with its field", () =>
  expectEdit(lines(COMMENT, NAME), on("duplicate"), lines(COMMENT, plain, COMMENT, "␛H0101␛V0083␛XM{name}")));

const shownBoxes = (text) =>
  kept(fileOf(text.replace("▸", "")).fitted())
    .label(1)
    .fields.map(({ box }) => box);
const middleOf = ({ x, y, width, height }) => [x + width / 2, y + height / 2];

test("stays with a field that is moved", () =>
  expectEdit(lines(COMMENT, NAME), moveBy(9, 0), lines(COMMENT, "␛H0110␛V0051␛XM{name}")));

test("a centred field is rotated about its own middle", () => {
  const text = lines("// sbpl-field: align=center width=200", "␛H0101␛V0191▸␛MAB");
  expect(shownBoxes(after(text, on("rotate", { turns: 1 }))).map(middleOf)).toEqual(shownBoxes(text).map(middleOf));
});

test("a barcode's caption is aligned as it is", () => {
  const captioned = after(lines("␛H0101␛V0051▸␛BG02080>H{part}"), set("caption", true)).replace("<ESC>BG", "▸$&");
  const [bars, caption] = shownBoxes(after(captioned, centre)).map(middleOf);
  expect(Math.max(Math.abs(bars[0] - 400), Math.abs(caption[0] - 400))).toBeLessThan(1);
});

test("the lines of a wrapped field are moved as the one field that they are", () => {
  const text = lines("// sbpl-field: width=60 fit=wrap", "␛H0101␛V0051␛MAB CD EF");
  const shown = kept(fileOf(text).fitted());
  const fields = describeFields(shown.label(1), shown.all[0], fileOf(text), []);
  expect(fields.length).toBeGreaterThan(1);
  expect(fields.map(({ reach }) => typeof reach)).not.toContain("string");
  expectEdit(text, () => moveBy(9, 0)(fields.map(({ id }) => id)), text.replace("H0101", "H0110"));
});
