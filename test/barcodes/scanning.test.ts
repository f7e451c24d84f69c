import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { renderLabel } from "../../server/src/label/printer/render";
import { diagnosticsOf, fileOf, raw } from "../support/jobs";
import { dotsOf } from "../support/labels";
import { scan, scanSymbols } from "../support/scan";
import { centred, dn, symbolOf } from "./support";

const GTIN = "0109521234543213";

// prettier-ignore
const SYMBOLS = [
  ["Codabar", "␛B002060A4815-16B", "A4815-16B"],
  ["Code39", "␛B102060*PART-7*", "PART-7"],
  ["Code39", "␛D103060*PART-7*", "PART-7"],
  ["Code39", "␛BD101060*PART-7*", "PART-7"],
  ["Code39", "␛BT102050205␛BW01060*PART-7*", "PART-7"],
  ["ITF", "␛B2020604815162", "04815162"],
  ["Code93", "␛BC0206006Part-7", "Part-7"],
  ["Code128", "␛BG02060Part-42", "Part-42"],
  ["Code128", "␛BG02060>GA>Bb>)>Dc>J>C0042", "Ab\tc>0042"],
  ["Code128", "␛BG02060>I>F9142>F9207", "9142\x1d9207"],
  ["Code128", "␛BI02060209521234000000001", "00095212340000000013"],
  ["EAN13", "␛B302060952123454321", "9521234543213"],
  ["EAN13", "␛BD302060952123454321", "9521234543213"],
  ["EAN13", "␛D302060952123454321␛XS9521234543213", "9521234543213"],
  ["EAN8", "␛BD4020609521234", "95212340"],
  ["EAN13", "␛BH0206004210000526", "0042100005264"],
  ["EAN13", "␛BLH0206004210000526", "0042100005264"],
  ["EAN13", "␛BMH0206004210000526", "0042100005264"],
  ["UPCE", "␛BE02060425261", "0042100005264"],
  ["DataBarOmni", "␛EU01020952123454321", GTIN],
  ["DataBarOmni", "␛EU02020952123454321", GTIN],
  ["DataBarStk", "␛EU03030952123454321", GTIN],
  ["DataBarStk", "␛EU04020952123454321", GTIN],
  ["DataBarLtd", "␛EU05020952123454321", GTIN],
  ["DataBarExp", `␛EU060222${GTIN}`, GTIN],
  ["DataBarExpStk", `␛EU060204${GTIN}10A(1)#2142`, `${GTIN}10A(1)\x1d2142`],
  ["DataBarOmni", "␛EU01020952123454321|10LOT42", GTIN],
  ["EAN13", "␛EU070204210000526|10LOT42", "0042100005264"],
  ["UPCE", "␛EU08024210000526|10LOT42", "0042100005264"],
  ["EAN13", "␛EU0902952123454321|10LOT42", "9521234543213"],
  ["EAN8", "␛EU10029521234|10LOT42", "95212340"],
  ["Code128", `␛EU1102030${GTIN}|10LOT42`, GTIN],
  ["QRCode", `␛2D30,M,04,1,0${dn("Part 42")}`, "Part 42"],
  ["QRCode", `␛2D30,Q,04,0,0␛DS1,0042␛DS2,AB-9␛DS3,\x95\x94\x95\x69${dn("x\x1b")}`, "0042AB-9\x95\x94\x95\x69x\x1b"],
  ["QRCode", "␛BQ2004,2PART-42", "PART-42"],
  ["QRCode", "␛BQ2004,30007Part 42", "Part 42"],
  ["MicroQRCode", "␛2D32,L,06,0␛DS2,PART-42", "PART-42"],
  ["MicroQRCode", "␛2D32,M,06,0␛DS3,\x95\x94\x95\x69\x95\x94\x95\x69", "\x95\x94\x95\x69\x95\x94\x95\x69"],
  ["PDF417", `␛2D10,02,06,2,00,00${dn("Part 42")}`, "Part 42"],
  ["PDF417", `␛2D10,02,06,2,03,10,1${dn("Part 42")}`, "Part 42"],
  ["PDF417", "␛BK0206200000007Part 42", "Part 42"],
  ["PDF417", "␛BK0206203100007Part 42,T", "Part 42"],
  ["MicroPDF417", `␛2D12,03,06,2,11${dn("Part 42")}`, "Part 42"],
  ["MicroPDF417", `␛2D12,03,06,2,11,1${dn("Part 42")}`, "Part 42"],
  ["MicroPDF417", "␛2D12,03,06,2,11␛DS1,250 kg", "1,250 kg"],
  ["MicroPDF417", "␛BK0306000000007Part 42,M", "Part 42"],
  ["DataMatrix", `␛2D50,05,05,000,000${dn("Part~~42~\0")}`, "Part~42\0"],
  ["DataMatrix", `␛2D50,05,05,032,008${dn("Part 42")}`, "Part 42"],
  ["DataMatrix", `␛2D51,05,05,000,000${dn(`\x1b1${GTIN}10LOTNUMBER\x1b121SERIAL`)}`, `${GTIN}10LOTNUMBER\x1d21SERIAL`],
  ["DataMatrix", "␛BX01200505000000001␛DCPart 42", "Part 42"],
  ["Aztec", `␛L0505␛2D70,0,0,0,0,N,${dn("Part\x1b\x1b42")}`, "Part\x1b42"],
  ["Aztec", "␛L0505␛2D70,1,0,0,0,N,␛DSPart 42", "Part 42"],
];

const textOf = ({ bytes }) => Buffer.from(bytes).toString("latin1");

describe.each([0, 1, 2, 3])("under %%%i", (turns) => {
  test.each(SYMBOLS)("%s: %j", async (format, field, text) => {
    const job = raw(centred(field, turns));
    expect(diagnosticsOf(job)).toEqual([]);
    const found = await scanSymbols(dotsOf(job), { formats: [format] });
    expect(found.map(textOf)).toEqual([text]);
    if (format !== "MicroPDF417") expect((Math.round(found[0].orientation / 90) + turns + 4) % 4).toBe(0);
  });

  // The decoder reads MaxiCode only upright.
  test.each([
    [`␛2D20,4${dn("Parcel 1 of 12")}`, "Parcel 1 of 12"],
    [`␛2D20,2,1,840,53703${dn("PARCEL")}`, "537030000\x1d840\x1d001\x1dPARCEL"],
    ["␛BV1,1,3,B1050,056,999,[)>\x1e01\x1d96BOX", "[)>\x1e01\x1d96B1050 \x1d056\x1d999\x1dBOX"],
    ["␛BV1,1,4,000000,000,000,Parcel", "Parcel"],
  ])("MaxiCode: %j", async (field, text) => {
    expect(await scan(dotsOf(raw(centred(field, turns))).turned((4 - turns) % 4))).toEqual([text]);
  });

  test.each(["24", "51995"])("the add-on %s", async (digits) => {
    const [h, v] = [
      [624, 416],
      [416, 208],
      [208, 416],
      [416, 624],
    ][turns];
    const job = centred(`␛B302060952123454321␛H${h}␛V${v}␛BF02060${digits}`, turns);
    expect(diagnosticsOf(job)).toEqual([]);
    const [{ text }] = await scanSymbols(dotsOf(job), { eanAddOnSymbol: "Require" });
    expect(text).toBe(`9521234543213${digits}`);
  });
});

const ASCII = String.fromCharCode(...Array(128).keys());

test("Code 93 carries all of ASCII", async () => {
  for (const data of ASCII.match(/[^]{32}/g)) expect(await scan(symbolOf(`␛BC0203032${data}`))).toEqual([data]);
});

test("Code 128 carries every value of each subset", async () => {
  const pairs = Array.from({ length: 100 }, (_, pair) => String(pair).padStart(2, "0")).join("");
  for (const data of pairs.match(/.{50}/g)) expect(await scan(symbolOf(`␛BG02030>I${data}`))).toEqual([data]);
  for (const data of ASCII.slice(32).match(/.{32}/g)) {
    expect(await scan(symbolOf(`␛BG02030>H${data.replace(">", ">J")}`))).toEqual([data]);
  }
  expect(await scan(symbolOf(`␛BG02030>G${ASCII.slice(32, 64).replace(/./g, ">$&")}`))).toEqual([ASCII.slice(0, 32)]);
});

test.each([
  ["␛B102030*0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ-. $/+%*", "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ-. $/+%"],
  ["␛B002030c0123456789-$:/.+d", "C0123456789-$:/.+D"],
  ["␛B002030T12345N", "A12345B"],
  ["␛B20203001234567899876543210", "01234567899876543210"],
])("every character of %s", async (field, text) => {
  expect(await scan(symbolOf(field))).toEqual([text]);
});

test.each([..."0123456789"])("EAN-13 and UPC-E take their parity patterns from the digit %s", async (digit) => {
  expect(await scan(symbolOf(`␛B302030${digit}12345678901`))).toEqual([
    expect.stringMatching(`^${digit}12345678901\\d$`),
  ]);
  expect(await scan(symbolOf(`␛BE020301234${digit}7`))).toEqual([expect.stringMatching(`^001234${digit}00007\\d$`)]);
  expect(await scan(symbolOf(`␛BE0203012345${digit}`))).toHaveLength(1);
});

test.each([
  [`␛BG02060>I>F${GTIN}`, "]C1"],
  ["␛BI02060009521234000000001", "]C1"],
  [`␛2D51,05,05,000,000${dn(`\x1b1${GTIN}`)}`, "]d2"],
  [`␛2D51,05,05,000,000${dn("[01]09521234543213")}`, "]d2"],
  [`␛L0505␛2D70,1,0,0,0,N,${dn(`\x1b0${GTIN}`)}`, "]z1"],
])("%j is marked as GS1 data", async (field, identifier) => {
  expect(await scanSymbols(symbolOf(field))).toMatchObject([{ symbologyIdentifier: identifier }]);
});

test("an ECI in an Aztec Code names the character set", async () => {
  const found = await scanSymbols(symbolOf(`␛L0505␛2D70,1,0,0,0,N,${dn("\x1b17\xb6")}`));
  expect(found).toMatchObject([{ hasECI: true, text: "Ж" }]);
});

test.each([
  [`␛2D30,M,04,1,1,03,02,5A${dn("Part")}`, { sequenceIndex: 1, sequenceSize: 3, sequenceId: "90" }],
  ["␛BQ2104,03025A2PART", { sequenceIndex: 1, sequenceSize: 3, sequenceId: "90" }],
  ["␛BV2,3,4,000000,000,000,Part", { sequenceIndex: 1, sequenceSize: 3 }],
  [
    `␛L0505${"␛2D70,1,0,0,3,Y,BOX␛DSPart".repeat(2)}`,
    { sequenceIndex: 1, sequenceSize: 3, sequenceId: "BOX", text: "Part" },
  ],
])("%j is one of a set", async (field, place) => {
  expect(await scanSymbols(symbolOf(field))).toMatchObject([place]);
});

test.each([..."LMQH"])("a QR Code keeps level %s and its version", async (level) => {
  const [{ extra }] = await scanSymbols(symbolOf(`␛2D30,${level},03,1,0␛QV07${dn("1")}`));
  expect(JSON.parse(extra)).toMatchObject({ ECLevel: level, Version: "7" });
});

test("the 2D part of a composite with CC-C is a PDF417", async () => {
  const found = await scanSymbols(symbolOf(`␛EU1203030${GTIN}|10LOT42`), { formats: ["Code128"] });
  expect(found.map(textOf)).toEqual([GTIN]);
  expect(symbolOf(`␛EU1201030${GTIN}|10LOT42`).width).toBe(69 + 17 * 5);
});

test("the sheet of symbologies is free of diagnostics, and all that the decoder knows of it scans", async () => {
  const sheet = readFileSync("examples/symbologies.sbpl", "utf8");
  expect(diagnosticsOf(sheet)).toEqual([]);
  const label = fileOf(sheet).label(1);
  const { black } = renderLabel(label);
  const unread = [];
  for (const { box, content } of label.fields.filter(({ content }) => content.kind === "barcode")) {
    if ((await scan(black.cropped(box.x, box.y, box.width, box.height))).length === 0) unread.push(content.name);
  }
  expect(unread).toEqual(["Industrial 2 of 5", "Matrix 2 of 5", "MSI", "EAN add-on", "Postnet", "Intelligent Mail"]);
});
