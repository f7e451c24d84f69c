import { describe, expect, test } from "vitest";
import { MODELS } from "../../server/src/language/models/models";
import { diagnosticsOf, documentOf, spelt } from "../support/jobs";
import { suggestionsAt, taking } from "./support";

const labels = (marked, model?, columns?) => suggestionsAt(marked, model, columns).map(({ label }) => label);
const meanings = (marked, model?) =>
  suggestionsAt(marked, model).flatMap(({ kind, label, detail }) => (kind === "command" ? [] : `${label} ${detail}`));
const take = (label, marked, model?, columns?) =>
  taking(
    suggestionsAt(marked, model, columns).find((each) => each.label === label),
    marked,
  );

describe("commands", () => {
  test.each([
    ["␛A\n␛¦", "␛A\n␛H0050"],
    ["␛A\n␛h¦", "␛A\n␛H0050"],
    ["␛A\n<¦", "␛A\n␛H0050"],
    ["␛A\n<¦>", "␛A\n␛H0050"],
    ["␛A\n<ESC¦", "␛A\n␛H0050"],
    ["␛A\n  H¦\n␛Z", "␛A\n  ␛H0050\n␛Z"],
    ["␛A\r\nhoriz¦\r\n␛Z", "␛A\r\n␛H0050\r\n␛Z"],
    ["h¦", "␛H0050"],
    ["␛V0100h¦", "␛V0100␛H0050"],
    ["␛XM日本😀<h¦␛Z", "␛XM日本😀␛H0050␛Z"],
    ["[ESC]A[¦", "[ESC]A[ESC]H0050"],
    ["[ESC]A<h¦", "[ESC]A[ESC]H0050"],
    ["<A>\n<h¦", "<A>\n<H>0050"],
    ["\x1bA<h¦", "\x1bA\x1bH0050"],
    ["{^A^¦^Z}", "{^A^H0050^Z}"],
  ])("%j becomes %j", (before, after) => expect(take("H", before)).toBe(spelt(after)));

  test.each([
    ["qr", "2D30"],
    ["box", "FW"],
    ["darkness", "#E"],
    ["size", "A1"],
    ["code128", "BG"],
    ["code39", "B"],
    ["rotate", "%"],
    ["logo", "G"],
    ["xm", "XM"],
    ["d", "D"],
  ])("%s finds %s first", (word, code) => expect(labels(`␛A<${word}¦`, "CL4NX-203")[0]).toBe(code));

  test("the everyday ones come first", () => expect(labels("<¦").slice(0, 4)).toEqual(["H", "V", "L", "XM"]));

  test("those that the model lacks come last, and are marked", () => {
    const all = suggestionsAt("␛¦", "CX208");
    const firstLacked = all.findIndex(({ lack }) => lack);
    expect(all.slice(firstLacked).every(({ lack }) => lack)).toBe(true);
    expect(all.find(({ label }) => label === "FC").lack).toBe("not on CX208");
  });

  test("a symbol comes with its data, and each choice is a tab stop", () => {
    const stops = suggestionsAt("<2D30¦")[0].insertion.flatMap((piece) => piece.stop ?? []);
    expect(stops).toEqual(["M", "05", "1", "0", "PART-42"]);
  });

  test.each([
    "␛XMbox¦",
    "␛H0100¦",
    "␛XMa < b¦",
    "␛XMa[¦",
    "␛XM2^¦",
    "␛H¦0100",
    "␛Q1¦",
    "␛#E3¦",
    "␛CS6¦",
    "␛2D30,H¦,05,1,0",
    "␛%1¦",
    "// box¦",
    "␛FW04H0200P¦",
    "␛GH001001\nFC¦",
  ])("nothing gets in the way at %s", (marked) => expect(labels(marked)).toEqual([]));

  test("data comes with its set-up, unless the job has one", () => {
    expect(take("DN", "␛2D30,L,03,1,0␛A<dn¦")).toBe(spelt("␛2D30,L,03,1,0␛A␛2D30,M,05,1,0␛DN0007,PART-42"));
    expect(take("DN", "␛A␛2D50,05,05,000,000<dn¦")).toBe(spelt("␛A␛2D50,05,05,000,000␛DN0007,PART-42"));
  });

  test("the names of bytes", () => expect(take("<GS>", "␛DN0003,a<gs¦")).toBe(spelt("␛DN0003,a<GS>")));

  test.each(["[ESC]A[ESC]H1", "<A><H>1", "\x1bA\x1bH1"])(
    "each one sends the same bytes in a file that starts %j",
    (start) => {
      const sent = (marked) =>
        suggestionsAt(marked).map((suggestion) => documentOf(taking(suggestion, marked)).wire.bytes);
      const expected = sent("␛A␛H1<¦");
      // An editor cannot put bytes past ASCII into a raw file.
      const isTypable = (_, index) => !start.includes("\x1b") || !/[\x80-\xff]/.test(expected[index]);
      expect(sent(`${start}<¦`).filter(isTypable)).toEqual(expected.filter(isTypable));
    },
  );

  test.each(MODELS.map(({ id }) => id))("each one that %s has gives no error with its defaults", (model) => {
    const places = { A: "<¦␛Z", Z: "␛A␛XMa␛Q1<¦", Q: "␛A␛XMa<¦␛Z" };
    const usual = "␛A␛H0200␛V0200<¦␛H0050␛V0050␛XM12␛Q1␛Z";
    const own = suggestionsAt(usual, model).filter(({ lack }) => !lack);
    const faults = own.flatMap((suggestion) => {
      const { label } = suggestion;
      const text = label in places ? take(label, places[label], model) : taking(suggestion, usual);
      const errors = diagnosticsOf(text, model).filter(({ severity }) => severity === "error");
      return errors.map(({ message }) => `${text}: ${message}`);
    });
    expect(own.length).toBeGreaterThan(30);
    expect(faults).toEqual([]);
  });
});

describe("values", () => {
  test("with their meanings", () => {
    expect(meanings("␛B¦")).toContain("1 Code 39");
    expect(meanings("␛G¦")).toEqual(["H hex", "B binary"]);
    expect(labels("␛2D30,¦")).toEqual(["L", "M", "Q", "H"]);
    expect(meanings("␛FC,100,8,0,¦")).toContain("2 mid grey");
    expect(meanings("␛*¦")).toContain("G graphics");
  });

  test("only the model's own", () => {
    expect(meanings("␛B¦", "CL4NX-203")).toContain("H UPC-A");
    expect(meanings("␛B¦", "CX208")).not.toContain("H UPC-A");
    expect(meanings("␛CS¦", "CL4NX-203").length).toBeGreaterThan(meanings("␛CS¦", "CL4NX-609").length);
  });

  test("one replaces the value under the cursor", () => {
    expect(take("2", "␛B¦103100*A*")).toBe(spelt("␛B203100*A*"));
    expect(take("05", "␛B1¦03100*A*", "CX208")).toBe(spelt("␛B105100*A*"));
    expect(take("1", "<A><%>¦")).toBe("<A><%>1");
  });

  test("found by meaning", () => expect(take("3", "␛%¦")).toBe(spelt("␛%3")));

  test("stored numbers", () => {
    const stores = "␛A␛GIH001001007183C7EFF18181818␛Z␛A␛YS,12␛Z␛A";
    expect(meanings(`${stores}␛GR¦`)).toEqual(["7 graphic stored in this file"]);
    expect(labels(`${stores}␛YR,¦`)).toEqual(["12"]);
  });
});

test("placeholders come from the data file and from the template", () => {
  expect(labels("␛XM{lot}␛XM{¦", undefined, ["price"])).toEqual(["price", "lot"]);
  expect(take("lot", "␛XM{lot}␛XM{{l¦")).toBe(spelt("␛XM{lot}␛XM{{lot}}"));
  expect(take("lot", "␛XM{lot}␛XM{l¦x} kg")).toBe(spelt("␛XM{lot}␛XM{lot} kg"));
  expect(take("lot", "␛XM{lot}␛H@¦")).toBe(spelt("␛XM{lot}␛H@lot@"));
  expect(labels("␛XM{lot}␛XM@a@¦")).toEqual([]);
});

test.each([
  ["sbpl:", "// sb¦", "// sbpl: "],
  ["size=", "// sbpl: model=CX208 ¦", "// sbpl: model=CX208 size="],
  ["CL4NX-305", "// sbpl: model=305¦ size=4x6in", "// sbpl: model=CL4NX-305 size=4x6in"],
  ["shift_jis", "// sbpl: encoding=¦cp858", "// sbpl: encoding=shift_jis"],
  ["4x6in", "// sbpl: size=¦", "// sbpl: size=4x6in"],
  ["not-stored", "// sbpl-file: stor¦", "// sbpl-file: not-stored"],
  ["hint", "// sbpl-next-line: not-stored=¦", "// sbpl-next-line: not-stored=hint"],
])("%s in a directive", (label, before, after) => expect(take(label, before)).toBe(after));
