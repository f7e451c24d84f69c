import { describe, expect, test } from "vitest";
import { commandsOf, diagnosticsOf, expectDiagnostics, expectFix, job, placed, problemsOf, raw } from "../support/jobs";
import { dotsOf, expectSameLabel, inkBox } from "../support/labels";

const setUp = (commands) => `␛A${commands}␛Z`;
const namesOf = (content, model?) => diagnosticsOf(content, model).map(({ severity, code }) => `${severity} ${code}`);
const QR = "␛2D30,M,04,1,0␛DN0005,Dock7";

describe("what working jobs do is no error", () => {
  test.each(["␛H", "␛H99999", "␛L22", "␛M0", "␛G", "␛#F5"])("%s before a job", (stray) => {
    expect(namesOf(stray + job("␛XMHi"), "CX208")).toEqual(["warning outside-job"]);
  });

  test("a doubled ESC is passed over, even between a symbol's commands", () => {
    const doubled = placed(QR.replace("␛DN", "␛␛DN"));
    expect(namesOf(doubled)).toEqual(["warning unknown-command"]);
    expectSameLabel(doubled, placed(QR));
    expectFix(doubled, placed(QR));
  });

  test.each(["\r\n    ", "\n\t", "\r\n  \r\n  "])("a raw job's indentation (%j) is one warning", (layout) => {
    const plain = placed(`␛B103050*D7*␛V0150${QR}␛H0300␛GB001001\x1b\n \x1b\r  \n`);
    const indented = raw(plain.replaceAll("␛", `${layout}␛`));
    expect(namesOf(indented)).toEqual(["warning stray-blank"]);
    expectSameLabel(indented, raw(plain));
  });

  test.each(["␛H« »200", "␛H200«<NUL><NUL>»"])("padding round a number is a warning: %s", (position) => {
    expectDiagnostics("generic", placed(`${position}␛XMHi`), ["warning stray-blank"]);
    expectSameLabel(placed(`${position.replace(/[«»]/g, "")}␛XMHi`), placed("␛H200␛XMHi"));
  });

  test("a blank before a smoothing digit is a warning", () => {
    expectDiagnostics("generic", placed("␛XB« »1AB"), ["warning stray-blank"]);
    expectSameLabel(placed("␛XB 1AB"), placed("␛XB1AB"));
  });

  test.each([
    ["CL4NX-203", "␛TU1,01000005EPCX", []],
    ["S84-ex-203", "␛TU0␛RU01␛IP0e:h,epc:00;", []],
    ["S84-ex-203", "␛ID*****␛IQ00100", []],
    ["CL4NX-203", "␛CC1␛FMCARD1", []],
    ["CL4NX-203", "␛CC1␛FP", ["info own-label"]],
    ["generic", "␛CC0", ["warning out-of-range"]],
    ["GL408e", "␛H200␛V200␛FC,100,4␛Q1", ["warning unsupported-command"]],
    ["CL4NX-203", "␛IP5x", ["warning malformed-parameter"]],
    ["GT408e", "␛IF1;6;LOT042", ["warning malformed-parameter"]],
    ["WS408", "␛#Fx", ["info unsupported-command", "warning malformed-parameter"]],
  ])("%s: %s", (model, commands, names) => expect(namesOf(setUp(commands), model)).toEqual(names));

  test("a line of one dot is drawn where the manual starts at two", () => {
    expectDiagnostics("CL4NX-203", placed("␛FW«01»H0100"), ["warning out-of-range"]);
    expect(inkBox(dotsOf(placed("␛FW01H0100"), { model: "CL4NX-203" }))).toEqual([100, 50, 199, 50]);
  });

  test.each([
    "\x12PI,SB",
    "\x02\x12PB,CA\x04\x03",
    "\x12PA,18,CA,12,SPEED:6\r\nX:1",
    "\x12DE,SB,0,logo.bin,9,\x1bA\x1bZ\x03\0\x1bQ1",
    "\x12DE,SB,1,8,logo.ttf,2,\x1b\x1b",
    "\x12DE,SB,0,short.bin,400,ab",
  ])("the DC2 command %j is not part of the job after it", (command) => {
    const file = raw(command + job("␛XMHi"));
    expect(namesOf(file, "CL4NX-203")).toEqual([]);
    expect(commandsOf(file).map(({ spec }) => spec.code)).toEqual(["A", "XM", "Q", "Z"]);
  });

  test("Off-Line and NUL follow the control codes", () => {
    const titles = (text) => commandsOf(text, "CX400").map(({ spec, reading }) => !reading.isDropped && spec.title);
    expect(titles("{^A^]^Q1^Z}")[1]).toBe("Go offline");
    expect(titles(`${setUp("␛LD,{,},%,#,&,*,~,0,0,D5")}{%A%~%*T%Q1%*0002%Z}`).slice(4, -1)).toEqual([
      "Go offline",
      "Clear memory",
      "Quantity",
      "Cut after a number of labels",
    ]);
    expect(namesOf(setUp("␛]"))).toEqual(["error unknown-command"]);
  });
});

describe("a placeholder that fits no one parameter hides no field", () => {
  test.each([
    "␛XB{name}",
    "␛X22{name}",
    "␛BG{rest}",
    "␛B{type}*D7*",
    "␛2D30{setup}␛DN{block}",
    "␛FW{line}",
    "␛GH{picture}",
    "␛GB002002{dots}",
    "␛GM{file}",
    "␛{font}Hello",
    "␛X{size}Hello",
    "␛FW02{direction}x",
  ])("%s", (field) => {
    expect(new Set(namesOf(placed(field)))).toEqual(new Set(["info unfilled-placeholder"]));
    const [left, top] = inkBox(dotsOf(placed(field)));
    expect(Math.max(left - 100, top - 50)).toBeLessThan(12);
  });

  test("one for a code may be the job's Q, and draws nothing", () => {
    expectDiagnostics("CX208", "␛A␛XMHi␛«{quantity}»␛Z", ["unfilled-placeholder"]);
    expectSameLabel(placed("␛XMHi␛{axis}100"), placed("␛XMHi"));
  });

  test("a mistyped code is still unknown", () => {
    expect(namesOf(job("␛YY{x}␛XMHi"))).toContain("warning unknown-command");
  });
});

test.each([
  ["S86NX-305", "␛2D30,5,05,1,0␛DN0002,AB"],
  ["WS212", "␛2D31,0,05,1,0␛DN0002,AB"],
  ["SG112-ex", `␛TZH21${"00".repeat(32)}`],
  ["SG112-ex", "␛FX0000001006004␛BX01200505000000001␛DCPART-0042"],
])("on the %s, whose limits have no source, a value that no model takes is a warning", (model, field) => {
  const { severity, message } = problemsOf(placed(field), model).at(-1);
  expect([severity, message]).toEqual(["warning", expect.stringContaining("so the preview leaves it out")]);
});
