import { describe, expect, test } from "vitest";
import { describeFields, uprightTurnsOf } from "../../server/src/editing/layout/describe-fields";
import { textToCopy } from "../../server/src/editing/layout/gesture";
import { analysisOf, fileOf, job, jobsOf, spelt } from "../support/jobs";
import { after, boxesOf, expectEdit, lines, moveBy, on, panelOf, set } from "./support";

const textsOf = (text) =>
  jobsOf(text)
    .at(-1)
    .fields.map(({ shape }) => shape.text);

describe("delete", () => {
  test.each([
    ["takes the line", ["␛H10␛V10▸␛XMA", "␛H10␛V50␛XMB"], ["␛H10␛V50␛XMB"]],
    ["hands on what the next field inherited", ["␛%0␛H10␛V10␛L0202␛P05▸␛XMA", "␛V90␛XMB"], ["␛H10␛V90␛L0202␛XMB"]],
    [
      "leaves what is meant for the whole job",
      ["␛CE850␛PR␛H10␛V10▸␛XMA", "␛H10␛V50␛XMB"],
      ["␛CE850␛PR", "␛H10␛V50␛XMB"],
    ],
    [
      "takes a symbol's set-up and its counter",
      ["␛H10␛V10␛F001+001␛2D30,M,05,0,0▸␛DS1,1", "␛H10␛V300␛XM1"],
      ["␛H10␛V300␛XM1"],
    ],
    ["takes the font of an EAN's digits", ["␛H50␛V10▸␛D303100952123454321␛XU952123454321"], []],
    ["takes a field that is dropped", ["␛H10␛V10▸␛B202100AB"], []],
    ["keeps other comments", ["// Title", "␛H10␛V10▸␛XMA"], ["// Title"]],
  ])("%s", (_, before, expected) => expectEdit(lines(...before), on("delete"), lines(...expected)));
});

test("a duplicate goes under its original, on a line of its own", () =>
  expectEdit(
    lines("  ␛H10␛V10␛L0202▸␛MA", "␛H90␛MB"),
    on("duplicate"),
    lines("  ␛H10␛V10␛L0202␛MA", "  ␛H10␛V58␛MA", "␛V10␛H90␛MB"),
  ));

describe("rotate", () => {
  test("four turns bring a field back", () => {
    let text = spelt(lines("␛H0300␛V0200␛XMSome words"));
    const before = boxesOf(text);
    for (let turn = 0; turn < 4; turn++) text = after(text.replace("<ESC>XM", "▸$&"), on("rotate", { turns: 3 }));
    expect(boxesOf(text)).toEqual(before);
  });

  test("a field at the edge stays on the label", () =>
    expect(boxesOf(after(lines("␛H0001␛V0001▸␛FW10H0200"), on("rotate", { turns: 1 })))).toEqual([
      { x: 95, y: 0, width: 10, height: 200 },
    ]));

  test("a graphic that the model cannot turn is refused", () =>
    expect(() => after(job("▸␛GH001001FFFFFFFFFFFFFFFF"), on("rotate", { turns: 1 }), "CX208")).toThrow(
      /upright only/,
    ));
});

test("distributed fields have equal gaps, and the outer ones stay", () => {
  const text = after(
    lines("␛H0001␛V10▸␛FW10H0100", "␛H0501▸␛FW10H0100", "␛H0121▸␛FW10H0200"),
    on("distribute", { axis: "x" }),
  );
  expect(boxesOf(text).map(({ x }) => x)).toEqual([0, 500, 200]);
});

describe("the clipboard", () => {
  const source = spelt(lines("␛%2␛H0300␛V0100␛L0202␛XMA", "␛V0200␛XMCopied"));
  const copied = textToCopy(fileOf(source), [source.indexOf("Copied")]);
  const paste = (text, at?) => () => ({ kind: "paste", text, at });

  test("holds a field with all that it inherits", () => expect(copied).toBe(spelt("␛%2␛H0300␛V0200␛L0202␛XMCopied\n")));

  test("is pasted in the notation of its new file", () =>
    expectEdit("<A><PR><XM>B<Q>1<Z>", paste(copied), "<A><PR><XM>B<%>2<H>0300<V>0200<PS><L>0202<XM>Copied<Q>1<Z>"));

  test("goes aside if its place is taken, or to where was clicked", () => {
    const [, original, aside] = boxesOf(after(source, paste(copied)));
    expect(aside).toEqual({ ...original, x: original.x + 16, y: original.y + 16 });
    expect(boxesOf(after(source, paste(copied, { x: 400, y: 9 })))[2]).toEqual({ ...original, x: 400, y: 9 });
  });

  test("other text becomes a text field, and nothing is refused", () => {
    expect(textsOf(after(lines(), paste("Lot 7\r\n")))).toEqual(["Lot 7"]);
    expect(() => after(lines(), paste(" "))).toThrow(/holds no field/);
  });
});

describe("a caption", () => {
  const captioned = after(lines("␛H0101␛V0101▸␛BG02080>HAB12", "␛H0500␛XMOther"), set("caption", true)).replace(
    "<ESC>BG",
    "▸$&",
  );
  const expectUnder = (text, words) => {
    const [bars, caption] = boxesOf(text);
    expect(textsOf(text)).toEqual([words, words, "Other"]);
    expect(Math.abs(caption.x + caption.width / 2 - bars.x - bars.width / 2)).toBeLessThan(1);
    expect(caption.y - bars.y - bars.height).toBe(6);
  };

  test("is centred under its barcode", () => expectUnder(captioned.replace("▸", ""), "AB12"));
  test("follows its data", () => expectUnder(after(captioned, set("content", "A longer one")), "A longer one"));
  test("follows its height", () => expectUnder(after(captioned, set("height", 150)), "AB12"));
  test("follows its width", () => expectUnder(after(captioned, set("narrow bar", 3)), "AB12"));
  test("follows its place", () => expectUnder(after(captioned, moveBy(33, 21)), "AB12"));
  test("stays centred in another font", () =>
    expectUnder(after(captioned.replace("▸", "").replace("<ESC>XM", "▸$&"), set("font", "XB")), "AB12"));
  test("goes with it", () => expect(textsOf(after(captioned, on("delete")))).toEqual(["Other"]));
  test("can be switched off", () =>
    expect(textsOf(after(captioned, set("caption", false)))).toEqual(["AB12", "Other"]));

  test("is still its caption once they are turned", () =>
    expect(panelOf(after(captioned, on("rotate", { turns: 1 })).replace("<ESC>BG", "▸$&")).caption.value).toBe(true));

  test("counts as its barcode does", () => {
    const file = fileOf(after(job("␛H50␛V50␛F001+001▸␛B102080*0009*", 2), set("caption", true)));
    expect(file.label(2).fields.map(({ shape }) => shape.text.replaceAll("*", ""))).toEqual(["0010", "0010"]);
  });

  test("other text under a barcode is none", () => {
    const text = lines("␛H0101␛V0101▸␛BG02080>HAB12", "␛H0101␛V0190␛XMShelf");
    expect(boxesOf(after(text, moveBy(9, 0)))[1].x).toBe(100);
  });
});

test("text that runs on stays when the text before it grows", () => {
  const text = lines("␛H0101␛V0051▸␛XMLot ␛XB07␛XMx");
  expect(boxesOf(after(text, set("content", "Batch number "))).slice(1)).toEqual(
    boxesOf(text.replace("▸", "")).slice(1),
  );
});

test("a dropped field leaves a marker on the label", () => {
  const text = lines("␛A3H0010V0000", "␛H0011␛V0011␛XMA", "␛H0201␛V0101␛B202100AB", "␛XM");
  const [file, analysis] = [fileOf(text), analysisOf(text)];
  expect(describeFields(file.label(1), analysis, file, file.check().diagnostics)).toMatchObject([
    { name: "XM text" },
    { isDropped: true, box: { x: 210, y: 100 }, diagnostics: [{ severity: "error" }] },
  ]);
});

test("a label is upside down if most of its text is", () => {
  const turnsOf = (fields) => uprightTurnsOf(jobsOf(job(`␛H300␛V300${fields}`))[0].fields);
  expect([turnsOf("␛%2␛XMA␛XMB␛%0␛XMC␛FW02H10␛FW02V10"), turnsOf("␛XMA␛%2␛XMB")]).toEqual([2, 0]);
});
