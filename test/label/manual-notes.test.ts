import { describe, expect, test } from "vitest";
import { SAMPLE_BMP, SAMPLE_DOTS } from "../../server/src/language/commands/graphic-parameters";
import { expectDiagnostics, expectFix, job, jobsOf, problemsOf, raw } from "../support/jobs";
import { dotsOf, expectSameLabel, inkBox } from "../support/labels";

const setUp = (commands) => `␛A${commands}␛Z`;
const AT = "␛H0050␛V0050";
const BAR = `${AT}␛FW20H0100`;

describe("an area that does not fit", () => {
  test.each([
    ["CX208", "␛A108320300", "␛H0800«␛WDH0050V0050X0100Y0100»", "error"],
    ["MB200i", "␛A103000384", "␛H0350«␛WDH0050V0050X0100Y0100»", "error"],
    ["GT408e", "␛A103000832", "␛H0800«␛WDH0050V0050X0100Y0100»", "warning"],
    ["CX208", "␛A108320300", "␛H0001«␛(833,100»", "error"],
    ["GT408e", "␛A103000400", "␛H0500␛FW04H0010«␛RM»", "error"],
  ])("%s: %s%s is left out", (model, size, area, severity) => {
    const text = job(size + BAR + area.replace(/[«»]/g, ""));
    expect(problemsOf(text, model).at(-1)).toMatchObject({ code: "oversize-area", severity });
    expectSameLabel(text, job(size + BAR), { model });
  });

  test("a reverse area that only runs over the edge is drawn, with a warning", () => {
    expectDiagnostics("CX208", job("␛H0800␛V0050«␛(100,10»"), ["warning oversize-area"]);
    expect(inkBox(dotsOf(job("␛H0800␛V0050␛(100,10"), { model: "CX208" }))).toEqual([799, 49, 831, 58]);
  });

  test("today's printers cut a copy off", () => {
    const dots = dotsOf(job(`␛A1V0300H0832${BAR}␛H0800␛WDH0050V0050X0100Y0100`), { model: "CL4NX-203" });
    expect(inkBox(dots)).toEqual([49, 49, 831, 68]);
  });
});

describe("memory", () => {
  const overlay = (text) => setUp(`${AT}␛XM${text}␛&S,01`);

  test("an MB keeps the first item under a number, until it is cleared", () => {
    const [twice, recall] = [overlay("OLD") + overlay("NEW"), job("␛&R,01")];
    expectDiagnostics("MB400i", twice, ["error already-stored"]);
    expectSameLabel(twice + recall, overlay("OLD") + recall, { model: "MB400i" });
    expectFix(twice, overlay("OLD") + setUp("␛*R,1") + overlay("NEW"), "MB400i");
    expectSameLabel(twice + recall, overlay("NEW") + recall, { model: "CL4NX-203" });
  });

  test("an MB prints a format that it cannot store", () => {
    const format = setUp(`␛YS,01${BAR}`);
    expectDiagnostics("MB400i", format + format, ["error already-stored"]);
    expect(jobsOf(format + format, "MB400i").map(({ labelCount }) => labelCount)).toEqual([0, 1]);
  });

  test("an MB's format holds no graphic", () => {
    const store = (graphic) => setUp(`␛YS,01${BAR}␛V0100${graphic}`);
    const text = store(`␛GH001001${SAMPLE_DOTS}`) + job("␛YR,01");
    expectDiagnostics("MB400i", text, ["warning partly-stored"]);
    expectSameLabel(text, store("") + job("␛YR,01"), { model: "MB400i" });
  });

  test("the CX212's overlay ends at 6.3 inches", () => {
    const text = setUp("␛H0050␛V1900␛FW04V0100␛&") + job("␛/");
    expectDiagnostics("CX212", text, ["warning partly-stored"]);
    expect(inkBox(dotsOf(text, { model: "CX212" }))).toEqual([49, 1899, 52, 1920]);
  });

  const graphic = (area) => setUp(`␛CC${area}␛GIH001001001${SAMPLE_DOTS}`);
  test.each([
    ["each area has its own numbers", graphic(1) + job("␛CC2␛GR001"), ["not-stored"]],
    ["an area stays chosen", graphic(2) + job("␛GR001"), []],
    ["clearing one area leaves the other", graphic(1) + setUp("␛CC2␛*G") + job("␛CC1␛GR001"), []],
    ["formatting erases an area", graphic(1) + setUp("␛BJFCARD") + job("␛GR001"), ["not-stored"]],
    [
      "* acts once the label has printed",
      graphic(1) + job("␛*G,1␛GR001") + job("␛GR001"),
      ["misplaced-command", "not-stored"],
    ],
  ])("%s", (_, text, codes) => void expectDiagnostics("CX400", text, codes));
});

test("a line break in hex data", () => {
  const broken = job(`${AT}␛GH001001FFFFFFFF<CR><LF>  FFFFFFFF`);
  const whole = job(`${AT}␛GH001001${"FF".repeat(8)}`);
  expectDiagnostics("CX208", broken, ["warning line-break-in-data"]);
  expectFix(broken, whole);
  expectSameLabel(broken, whole);
  expect(dotsOf(broken, { model: "CX208" }).bits).not.toEqual(dotsOf(whole, { model: "CX208" }).bits);
});

test("a CX prints no PCX file that unpacks to more than 64 KiB", () => {
  const pcx = (rows) => {
    const head = Buffer.alloc(128);
    head.set([10, 5, 1, 1, 0, 0, 0, 0, 0x3f, 3, (rows - 1) & 255, (rows - 1) >> 8]);
    head.set([1, 104], 65);
    const file = head.toString("latin1") + "\xf4\xff\xf4\0".repeat(rows);
    return raw(job(`␛GP${file.length},${file}`));
  };
  expect([630, 631].map((rows) => problemsOf(pcx(rows), "CX208").map(({ code }) => code))).toEqual([
    [],
    ["bad-graphic"],
  ]);
});

test("A1 wipes the fields before it on the early CX models", () => {
  const [size, rest] = ["␛A108320300", "␛V0150␛H0050␛XMNEW"];
  expectSameLabel(job(BAR + size + rest), job(size + rest), { model: "CX208" });
  expectFix(job(BAR + size + rest), job(size + BAR + rest), "CX208");
});

test.each([
  ["GT408e", job(`${BAR}«␛RM»`), ["warning missing-size"]],
  ["GT408e", setUp("␛A104000400") + job(`${BAR}␛RM`), []],
  ["GT408e", setUp("␛A104000400") + job("«␛RM»"), ["error oversize-area"]],
  ["CL408e", job(`«␛EP»␛A104000400${BAR}`), ["warning missing-size"]],
  ["GT408e", setUp("␛AR") + job("␛V1500«␛XMLow»"), ["warning off-label"]],
  ["GT408e", setUp("␛AR") + setUp("␛AX") + job("␛V1500␛XMLow"), []],
  ["CL408e", setUp(`${BAR}␛&`) + setUp(`${BAR}«␛&»`), ["warning already-stored"]],
  ["MB400i", setUp(`␛GT001,${SAMPLE_BMP}`).repeat(2), ["error already-stored"]],
  ["MB400i", setUp(`␛A102000400${BAR}«␛&S,1,400,201»`), ["warning partly-stored"]],
  ["MB400i", setUp(`␛YS,1${BAR}`) + job("␛YR,1«␛YR,1»"), ["forbidden-combination"]],
  ["MB400i", setUp("«␛BU1»␛CS3"), ["warning misplaced-command"]],
  ["MB400i", setUp("␛W4«my net»"), ["warning bad-value"]],
  ["CX400", job(`«␛*»${BAR}`), ["warning misplaced-command"]],
  ["CX208", setUp("␛CR9600,N,8,1") + "«␛A»␛CS3␛Z", ["warning needs-pause"]],
  ["CX208", setUp("␛CI0«␛CA»"), ["warning forbidden-combination"]],
  ["CL408e", job("␛A101000100«␛(100,31»"), ["hint heavy-reverse"]],
  ["CL408e", job("␛A101000100␛(100,30"), []],
  ["CX200", setUp("␛A3H0001V«1425»"), ["error out-of-range"]],
  ["CX208", setUp("␛A3H0001V«-0010»"), ["warning out-of-range"]],
  ["CX208", setUp("␛*G,«100»"), ["error out-of-range"]],
  ["GT408e", setUp("␛*O,«010»"), ["error out-of-range"]],
  ["GT408e", setUp("␛*G,010"), []],
  ["CX400", setUp(`␛GIH001«179»001${"FF".repeat(8 * 179)}`), ["error out-of-range"]],
  ["CL408e", job(`␛%«A»${BAR}`), ["warning out-of-range"]],
  ["CL408e", job(`␛%«4»${BAR}`), ["error out-of-range"]],
])("note %#, on the %s", (model, text, names) => void expectDiagnostics(model, text, names));

describe("small labels", () => {
  const design = (fields, count) => `␛_F${fields}␛_Q,${count}`;
  const sheets = (designs) => setUp(`␛A1V0100H0700␛PD,100,200,20,0${designs}`);
  const options = (label) => ({ model: "SG112-ex", label });
  const plain = (fields) => job(`␛A1V0100H0700${fields}`);

  test("fill each sheet from the left, one design after another", () => {
    const text = sheets(design("␛H11␛V11␛F1+1␛XM01", 4) + design("␛H11␛V11␛B101030*A*", 1));
    expectDiagnostics("SG112-ex", text, []);
    expect(jobsOf(text, "SG112-ex")[0].labelCount).toBe(2);
    expectSameLabel(text, plain("␛V11␛H11␛XM01␛H231␛XM02␛H451␛XM03"), options(1));
    expectSameLabel(text, plain("␛V11␛H11␛XM04␛H231␛B101030*A*"), options(2));
  });

  test("move text that runs on after a counter", () => {
    const text = sheets(design("␛H11␛V11␛F1+1,1,0,1␛XM9␛XMx", 3));
    expectSameLabel(text, plain("␛V11␛H11␛XM9␛XMx␛H231␛XMA␛XMx␛H451␛XMB␛XMx"), options(1));
  });

  test("are made on demand", () => {
    const text = sheets(design("␛H11␛V11␛F1+1␛XM000001", 999997));
    expectSameLabel(text, plain("␛V11␛H11␛XM999997"), options(333333));
  });

  test("need a size, and fields that stay within it", () => {
    expectDiagnostics("SG112-ex", sheets(design("␛H150␛V11␛FW04H100", 1)), ["warning small-label"]);
    expectDiagnostics("SG112-ex", setUp(design("␛XMHi", 1)), ["warning small-label"]);
  });
});
