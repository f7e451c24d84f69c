import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { read, WHOLE, wholeProgram } from "./programs";

/** Worked out by reading each program: its jobs, each with its variants. */
const BUILT = {
  "Builder.cs": [
    ["EXPRESS", "ECONOMY"].map(
      (service) =>
        "␛A␛A1V0600H0800␛H0020␛V0020␛XL0{parcel.To.Name}␛H0020␛V0100␛XM{parcel.Lines.0}␛H0020␛V0140␛XM{parcel.Lines.1}" +
        `␛H0600␛V0020␛XM${service}␛Q1␛Z`,
    ),
  ],
  "FrmLabel.vb": [
    ["DAY", "NIGHT"].map(
      (shift) =>
        `␂␛A␛A104000800␛H0030␛V0030␛XM{TxtLot}␛H0030␛V0100␛B103080*{TxtCode}*␛H0600␛V0030␛XM${shift}␛Q{NumCopies:D6}␛Z␃`,
    ),
  ],
  "Label.tsx": [["␛A␛H0100␛V0050␛XM{order.customer}␛H0100␛V0150␛B103100*{order.id}*␛Q1␛Z"]],
  "LabelPrinter.java": [
    ["␂␛A␛CS4␛Z␃"],
    ["␂␛A␛H0040␛V0040␛XM{product.name}␛H0040␛V0100␛XM{product.origin}␛Q{count}␛Z␃"],
  ],
  "Labels.bas": [["␛A␛H0050␛V0050␛XM{part}␛H0050␛V0120␛B103100*{part}*␛Q1␛Z\r\n"]],
  "PrintActivity.kt": [
    ["0303", "0101"].map(
      (size) => `␂␛A␛H0040␛V0040␛L${size}␛XM{name}␛H0040␛V0160␛FW02H0300␛H0040␛V0200␛FW02H0300␛Q1␛Z␃`,
    ),
  ],
  "PrintForm.cs": [
    [
      "␂␛A␛A1V0400H0800␛H0040␛V0030␛L0202␛XM{part}␛H0040␛V0120␛L0101␛XSPacked {DateTime.Now:yyyy-MM-dd}" +
        "␛H0500␛V0120␛2D30,M,05,1,0␛DN{part.length:D4},{part};{row.Lot}␛Q{copies:0>4}␛Z␃",
    ],
  ],
  "Templates.cs": [
    ["␂␛A␛CS4␛#F5␛A1V00400H0800␛Z␃"],
    ["␂␛A\n␛H0030␛V0030␛XM{item.Name}\n␛H0030␛V0100␛B103080*{item.Code}*\n␛Q{item.Copies}\n␛Z␃"],
  ],
  "print.php": [
    [
      "␂␛A ␛H0040 ␛V0030 ␛XM{item.name} ␛H0400 ␛V0030 ␛2D30,L,04,1,0 ␛DN{item.url.length:0>4},{item.url} ␛Q{item.copies} ␛Z␃".replaceAll(
        " ",
        "\r\n",
      ),
    ],
    ["␛A\n␛H0100␛V0100␛XMHello {who}\n␛Q1\n␛Z"],
  ],
  "script.py": [["␂␛A␛H0050␛V0040␛L0102␛XM{name}␛H0050␛V0120␛BG02100>H{code:0>8}␛H0020␛V0020␛FW0303V0260H0500␛Q1␛Z␃"]],
  "server.js": [
    ["␛H0500␛V0030␛XB1SALE", ""].map(
      (sale) => `␂␛A␛H0030␛V0030␛XM{title}␛H0030␛V0090␛BG02060>H{sku}${sale}␛Q{quantity}␛Z␃`,
    ),
  ],
  "tags.py": [
    ["␛H0020␛V0200␛XMHAZARD", ""].map(
      (hazard) =>
        `␂␛A␛A1V0300H0600␛H0020␛V0020␛XSSample: {sample.id}␛H0020␛V0070␛XSSite: {sample.site}${hazard}␛Q{copies}␛Z␃`,
    ),
  ],
};

test("every whole program has its jobs listed here", () => {
  expect(
    Object.keys(BUILT)
      .map((name) => `${name}.txt`)
      .sort(),
  ).toEqual(readdirSync(WHOLE).sort());
});

test.each(Object.entries(BUILT))("%s builds its jobs, and raises no alarm", async (name, jobs) => {
  const { variants, marks } = await read(name, wholeProgram(name));
  expect(variants).toEqual(jobs);
  expect(marks).toEqual([]);
});

const RESAVED = Object.entries(BUILT).flatMap((each) => [
  [...each, "\r\n"],
  [...each, "\r"],
]);

test.each(RESAVED)("%s reads the same with other line endings", async (name, jobs, ending) => {
  const { variants, marks } = await read(name, wholeProgram(name).replaceAll("\n", ending));
  const plain = (each) => each.flat().map((bytes) => bytes.replaceAll("\r", ""));
  expect(plain(variants)).toEqual(plain(jobs));
  expect(marks).toEqual([]);
});

test.each([
  ["PrintForm.cs", '"L0202"', '"L0299"', "out-of-range 99"],
  ["PrintForm.cs", "qr.Length", "part.Length", "count-in-characters {1:0000}"],
  ["Templates.cs", "B103080", "B199080", "out-of-range 99"],
  ["Builder.cs", '.Command("Q1")', "", "missing-quantity Z"],
  ["FrmLabel.vb", "XMNIGHT", "XYNIGHT", "unknown-command XYNIGHT"],
  ["Labels.bas", ' & E$ & "Z"', ' & E$ & "Q2" & E$ & "Z"', "repeated-quantity Q2"],
  ["PrintActivity.kt", '"L0101"', '"L9901"', "out-of-range 99"],
  ["print.php", '"\\x1B"', "'\\x1B'", "unread-escape \\x1B"],
  ["server.js", "BG02060", "BG00060", "out-of-range 00"],
  ["LabelPrinter.java", '"CS4"', '"CS"', "malformed-parameter CS"],
  ["tags.py", '"HAZARD"', '"é"', "unencodable-text é"],
])("in %s, %s changed to %s is marked", async (name, right, wrong, mark) => {
  expect(
    (
      await read(
        name,
        wholeProgram(name).replace(right, () => wrong),
      )
    ).marks,
  ).toEqual([mark]);
});

test("what is guessed or left out is told", async () => {
  const notes = async (name) => (await read(name, wholeProgram(name))).notes;
  expect(await notes("PrintForm.cs")).toBe(
    "Positions are drawn with offsetX and offsetY at 0. The loop on line 41 is read once.",
  );
  expect(await notes("LabelPrinter.java")).toMatch(/^What Logos.addCompanyLogo\(out\) gives on line 38 .* left out.$/);
  expect(await notes("script.py")).toBe("");
});
