import { describe, expect, test } from "vitest";
import { commandsOf, diagnosticsOf, expectDiagnostics, expectFix, job, raw } from "../support/jobs";

const setUp = (commands) => `␛A${commands}␛Z`;

describe("a spelling is read as the model reads it", () => {
  test.each([
    ["CI1", { CX400: "Label sensor, saved", GT408e: "Enter SBI mode", generic: "Label sensor, saved" }],
    ["CL1", { CX208: "Dispenser", GT408e: "Delete CR and LF", "CL4NX-203": "Delete CR and LF" }],
    ["CR19200,E,7,1", { CX208: "Serial line", generic: "Serial line" }],
    ["CR0,1", { GT408e: "STATUS5 checks", generic: "STATUS5 checks" }],
    ["CT", { CX400: "Test label", generic: "Test label" }],
    ["CT0004", { "CL4NX-203": "Cut interval", generic: "Cut interval" }],
    ["I200003", { GT408e: "Serial interface", generic: "Serial interface" }],
    ["I2300500", { MB200i: "IrDA interface", generic: "IrDA interface" }],
    ["CE1", { CX400: "Backfeed", generic: "Backfeed" }],
    ["CE1252", { "CL4NX-203": "Code page", generic: "Code page" }],
    ["2S0", { MB200i: "Print colour", generic: "Print colour" }],
    ["2S0V0010Y0050", { CT400: "Two-colour area", generic: "Two-colour area" }],
    ["FC07", { CL408e: "Delete a font", generic: "Delete a font" }],
    ["FC,40,2", { GT408e: "Circle", generic: "Circle" }],
    ["MILK", { CX208: "Text in font M" }],
    ["SALT", { CX208: "Text in font S" }],
    ["P05", { CX208: "Character pitch" }],
    ["AR", { CX208: "Standard print length" }],
  ])("%s", (body, titles) => {
    for (const [model, title] of Object.entries(titles)) {
      const { spec, faults, support } = commandsOf(setUp(`␛${body}`), model)[1].reading;
      expect([spec.title, faults, support], model).toEqual([title, [], "yes"]);
    }
  });
});

describe("unsupported-command", () => {
  test.each([
    ["MB200i", "«␛EP»", "error"],
    ["MB200i", "«␛EX0»", "warning"],
    ["CX208", "«␛#E3A»", "error"],
    ["CL408e", "«␛PO1+05»", "error"],
    ["CL408e", "«␛#F5»", "warning"],
    ["WS408", "«␛#F5»", "info"],
  ])("%s: %s is of severity %s", (model, command, severity) => {
    expectDiagnostics(model, setUp(command), [`${severity} unsupported-command`]);
  });

  test("names the models that have it, and this model's equivalent", () => {
    const [{ message }] = diagnosticsOf(setUp("␛IG1"), "CX400");
    expect(message).toMatch(
      /^The CX400 lacks IG \(Label sensor\)\. The printer drops the command\. It is on the CL4NX/,
    );
    expect(message).toMatch(/On the CX400, use CI \(Label sensor, saved\)\.$/);
  });

  test("offers a model that has it", () => {
    const text = setUp("␛BU1");
    expectFix(`// sbpl: model=MB200i\n${text}`, `// sbpl: model=MB400i\n${text}`);
  });

  test("offers no header comment for a raw file", () => {
    expect(diagnosticsOf(raw(setUp("␛BU1")), "MB200i").map(({ fixes }) => fixes)).toEqual([[]]);
  });

  test("generic takes the commands of every model together", () => {
    expectDiagnostics("generic", setUp("␛CB+05␛#F7␛IU1␛YE1") + setUp("␛BU0") + job("␛L2020␛UI"), []);
  });

  test("a command whose parameters no source gives takes any", () => {
    expectDiagnostics("CL4NX-203", setUp("␛VB1,,x,,␛TW250␛TK"), []);
  });
});
