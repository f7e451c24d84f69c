import { describe, expect, test } from "vitest";
import { editFor } from "../../server/src/editing/layout/gesture";
import { renderLabel } from "../../server/src/label/printer/render";
import { fileOf, job, jobsOf, problemsOf } from "../support/jobs";
import { scan } from "../support/scan";
import { after, boxesOf, expectEdit, panelOf, set } from "./support";

const AT = "␛H0100␛V0100";
const NEXT = "␛H0100␛V0300";
const expectSet = (before, key, value, expected, model?) =>
  expectEdit(job(before), set(key, value), job(expected), model);

describe("text", () => {
  test.each([
    ["its words", `${AT}▸␛XMOld`, "content", "New", `${AT}␛XMNew`],
    ["words that look like a command", `${AT}▸␛XMOld`, "content", "<ESC>Z ", `${AT}␛XM<0x3C>ESC>Z<SP>`],
    ["an accent, as the printer reads it", `${AT}▸␛XMOld`, "content", "é", `${AT}␛XM<0x82>`],
    ["an accent under CE", `␛CEUTF-8${AT}▸␛XMOld`, "content", "é", `␛CEUTF-8${AT}␛XMé`],
    ["kanji in hex", `${AT}▸␛K1H4974`, "content", "部品", `${AT}␛K1H4974494A`],
    [
      "its size, with L put back for a logo",
      `${AT}▸␛XMA${NEXT}␛GH001001FFFFFFFFFFFFFFFF`,
      "size",
      48,
      `${AT}␛L0202␛XMA${NEXT}␛L0101␛GH001001FFFFFFFFFFFFFFFF`,
    ],
    ["a size that keeps its proportions", `${AT}▸␛RDB00,020,040,A`, "size", 60, `${AT}␛RDB00,030,060,A`],
    [
      "a $ that the next text shares",
      `${AT}␛$A,060,060,0▸␛$=A${NEXT}␛$=B`,
      "size",
      90,
      `${AT}␛$A,090,090,0␛$=A${NEXT}␛$A,060,060,0␛$=B`,
    ],
    ["a scalable font of the same height", `${AT}␛L0202▸␛XMA`, "font", "RD A", `${AT}␛L0202␛RDA00,048,048,A`],
    ["a bitmap font of the nearest height", `${AT}▸␛RDB00,100,100,A`, "font", "XB", `${AT}␛L0202␛XB1A`],
    ["the outline font", `${AT}␛L0303▸␛XMA`, "font", "$= B", `${AT}␛L0303␛$B,072,072,0␛$=A`],
    ["its pitch", `${AT}▸␛XMA`, "gap", 5, `${AT}␛P05␛XMA`],
    ["fixed spacing, for it alone", `${AT}▸␛XMA${NEXT}␛XMB`, "proportional", false, `${AT}␛PR␛XMA${NEXT}␛PS␛XMB`],
    ["its rotation, about its middle", `${AT}▸␛MAB${NEXT}␛MC`, "angle", "1", `␛%1␛H0104␛V0124␛MAB␛%0${NEXT}␛MC`],
  ])("%s", (_, before, key, value, expected) => expectSet(before, key, value, expected));

  test("a title in the middle of the label stays there", () => {
    const [box] = boxesOf(after(job("␛A1V0400H0800␛H0387␛V0010▸␛MAB"), set("content", "ABCDEFGH")));
    expect(box.x + box.width / 2).toBe(400);
  });

  test("the fonts and the sizes are the model's", () => {
    const [old, current] = ["CX208", "CL4NX-203"].map((model) => panelOf(job(`${AT}▸␛XMA`), model));
    const hasScalable = ({ font }) => font.choices.some(({ text }) => text === "CG Times");
    expect([hasScalable(old), hasScalable(current)]).toEqual([false, true]);
    expect([old.size, current.size]).toMatchObject([{ value: 24, step: 24, most: 288 }, { most: 864 }]);
  });

  test("a placeholder is left to the data", () => {
    expect(panelOf(job(`${AT}▸␛BG02{h}>H1`)).height.locked).toMatch(/placeholder/);
    expect(() => after(job(`${AT}▸␛BG02{h}>H1`), set("height", 50))).toThrow(/placeholder/);
  });
});

describe("barcodes", () => {
  test.each([
    ["Code 39 gets its stars", "▸␛B102100*A*", "content", "B-1", "␛B102100*B-1*"],
    ["Code 128 goes on using subset C", "▸␛BG02100>HA>C1234", "content", "EX004271", "␛BG02100>HEX>C004271"],
    ["Code 93 gets its count", "▸␛BC0210001A", "content", "ABC", "␛BC0210003ABC"],
    ["a QR segment keeps a mode that holds it", "␛2D30,M,05,0,0▸␛DS2,A", "content", "B 1", "␛2D30,M,05,0,0␛DS2,B 1"],
    ["and becomes bytes if not", "␛2D30,M,05,0,0␛DS1,1▸␛DS2,A", "content", "a.b", "␛2D30,M,05,0,0␛DN0003,a.b"],
    ["as it does in the older form", "▸␛BQ2005,2A", "content", "a.b", "␛BQ2005,30003a.b"],
    ["a QR's error level", "␛2D30,M,05,0,0▸␛DS2,A", "error correction", "H", "␛2D30,H,05,0,0␛DS2,A"],
    ["another symbology keeps the data and the sizes", "▸␛B103120*A1*", "symbology", "code-128", "␛BG03120>HA1"],
    ["a line's thickness", "▸␛FW02H0100", "thickness", 12, "␛FW12H0100"],
    ["an EAN's own digits", "▸␛B303100952123454321", "caption", true, "␛BD303100952123454321"],
  ])("%s", (_, before, key, value, expected) => expectSet(AT + before, key, value, AT + expected));

  test.each([
    ["code-128", "a>b 12", "a>b 12"],
    ["gs1-128", "(01)09521234543213(10)LOT7(21)12345", "010952123454321310LOT7\x1d2112345"],
    ["code-39", "A-1", "A-1"],
    ["code-93", "PART-42", "PART-42"],
    ["codabar", "481516", "A481516A"],
    ["qr", "https://example.com/ä?q=1", "https://example.com/\xc3\xa4?q=1"],
    ["data-matrix", "a~b", "a~b"],
    ["pdf417", "Lot 7, box 2", "Lot 7, box 2"],
    ["aztec", "Seat 12a", "Seat 12a"],
  ])("%s scans as what was typed, and the panel shows it so", async (symbology, typed, read) => {
    const what = { kind: "barcode", symbology };
    const empty = `// sbpl: encoding=cp858\n${job("␛A1V0300H0800")}`;
    const marked = (text) => text.replace(/<ESC>(?:B|2D)/, "▸$&");
    const text = after(
      marked(after(empty, () => ({ kind: "insert", what, at: { x: 40, y: 40 }, turns: 0 }))),
      set("content", typed),
    );
    expect(await scan(renderLabel(fileOf(text).label(1)).black)).toEqual([read]);
    expect(panelOf(marked(text))).toMatchObject({ content: { value: typed }, symbology: { value: symbology } });
  });

  test("data that would not print is refused with the reason", () =>
    expect(() => after(job(`${AT}▸␛B202100123456`), set("content", "12AB"))).toThrow(/Nothing was edited.*AB/));

  test("a dropped field can be mended", () => {
    const text = after(job(`${AT}␛2D30,M,05,0,0▸␛DS2,https://example.com`), set("content", "https://example.com/"));
    expect([problemsOf(text), jobsOf(text)[0].fields.length]).toEqual([[], 1]);
  });
});

describe("the label", () => {
  const label =
    (key, value) =>
    ([job]) => ({ kind: "set", job, key, value });
  const SET_UP = "␛A␛CS4␛#F5␛A1V00480H0440␛Z";

  test.each([
    [
      "its width, in a driver's set-up job",
      `${SET_UP}▸${job("␛XMA")}`,
      "width",
      800,
      `␛A␛CS4␛#F5␛A1V00480H0800␛Z${job("␛XMA")}`,
    ],
    ["its darkness there", `${SET_UP}▸${job("␛XMA")}`, "darkness", "10", `␛A␛CS4␛#F10␛A1V00480H0440␛Z${job("␛XMA")}`],
    ["a speed that it lacked", "␛A\n␛XMA\n␛Q1␛Z", "speed", "6", "␛A\n␛CS6\n␛XMA\n␛Q1␛Z"],
    ["the printer's own speed", "␛A\n␛CS6\n␛XMA\n␛Q1␛Z", "speed", "", "␛A\n␛XMA\n␛Q1␛Z"],
    ["its copies", job("␛XMA"), "quantity", 25, job("␛XMA", 25)],
    ["copies that it lacked", "␛A␛XMA␛Z", "quantity", 2, job("␛XMA", 2)],
    ["its model", job("␛XMA"), "model", "CX208", `// sbpl: model=CX208\n${job("␛XMA")}`],
  ])("%s", (_, before, key, value, expected) => expectEdit(before, label(key, value), expected));

  test("a new size is written as the model takes it", () =>
    expectEdit(
      `// sbpl: size=600x300\n${job("␛XMA")}`,
      label("height", 400),
      `// sbpl: size=600x300\n${job("␛A106000400␛XMA")}`,
      "CX208",
    ));

  test("a raw file's model is a setting", () =>
    expect(editFor(fileOf("\x1bA\x1bZ"), label("model", "CX208")([]) as never)).toEqual({
      edits: [],
      setting: { key: "model", value: "CX208" },
    }));

  test("a size past the head is refused", () =>
    expect(() => after(job("␛XMA"), label("width", 900), "CX208")).toThrow("Width can be 1–832, not 900."));
});
