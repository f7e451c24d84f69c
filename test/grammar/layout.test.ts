import { describe, expect, test } from "vitest";
import { diagnosticsOf, expectDiagnostics, expectFix, job } from "../support/jobs";

const onLabel = (fields) => job(`␛A1V0200H0400${fields}`);

describe("off-label", () => {
  test.each([
    ["generic", onLabel("␛H0301␛V0050«␛FW04H0101»"), "runs 1 dot past the label's right edge (400 dots)"],
    ["generic", onLabel("␛H0050␛V0300«␛XMLow»"), "lies wholly past the label's bottom edge (200 dots)"],
    ["generic", onLabel("␛%2␛H0020␛V0100«␛XMTurned»"), "past the label's left edge"],
    ["generic", onLabel("␛H0300␛V0050«␛B102050*LOT7*»"), "may not scan"],
    ["CX208", job("␛H0800␛V0050«␛FW04H0100»"), "past the CX208's print width (832 dots)"],
    ["PW4NX", job("␛H0800␛V0050«␛FW04H0100»"), "may run 67 dots past the PW4NX's print width"],
    ["CL408e", job("␛H0050␛V2000«␛XMLow»"), "past the CL408e's print length (1424 dots)"],
    ["generic", `// sbpl: size=50x25mm\n${job("␛H0050␛V0300«␛XMLow»")}`, "bottom edge (200 dots)"],
  ])("%s: %s", (model, text, words) => {
    expect(expectDiagnostics(model, text, ["warning off-label"])[0].message).toContain(words);
  });

  test.each([
    ["a box at the very edge", onLabel("␛H0001␛V0001␛FW0404V0200H0400")],
    ["text in a box", onLabel("␛H0010␛V0010␛FW0404V0060H0200␛H0020␛V0020␛XMBoxed")],
    ["a reverse area over the edge", onLabel("␛H0020␛V0020␛XMSale␛H0001␛V0001␛(0500,0060")],
    ["blanks over the edge", onLabel(`␛H0300␛V0020␛XMA${" ".repeat(30)}`)],
    ["a wide field on generic, with no size", job("␛H1100␛V0020␛XMWide")],
  ])("is quiet on %s", (_, text) => void expectDiagnostics("generic", text, []));

  test.each([
    ["CX400", "EX0"],
    ["CL408e", "AX"],
  ])("the %s is given %s", (model, code) => {
    const long = job("␛H0050␛V2000␛XMLow");
    expectFix(long, `␛A␛${code}␛Z${long}`, model);
  });
});

describe("larger-than-stock", () => {
  const sized = (size, command) => `// sbpl: size=${size}\n␛A${command}␛Z`;

  test.each([
    [sized("100x50mm", "␛A1V0400H0800"), []],
    [sized("100x50mm", "␛A1V0424H0824"), []],
    [sized("100x50mm", "␛A1V0100H0200"), []],
    [sized("100x50mm", "«␛A1V0425H0800»"), ["warning larger-than-stock"]],
    [sized("50x50mm", "«␛A104000800»"), ["warning larger-than-stock"]],
  ])("%s", (text, codes) => void expectDiagnostics("generic", text, codes));

  test.each([
    [sized("100x50mm", "␛A108000400"), sized("100x50mm", "␛A104000800")],
    [sized("100x50mm", "␛A1V1200H0800"), sized("100x50mm", "␛A1V0400H0800")],
    [sized("100x50mm", "␛A1V1200H0800"), sized("800x1200", "␛A1V1200H0800")],
  ])("%s becomes %s", (before, after) => expectFix(before, after));

  test("the size in the settings is only a default", () => {
    expect(diagnosticsOf("␛A␛A1V1200H0800␛Z", undefined, { defaults: { size: "50x25mm" } })).toEqual([]);
  });
});

describe("a diagnostic's severity", () => {
  const LOW = onLabel("␛V0300␛XMLow");
  const severities = (text) => diagnosticsOf(text).map(({ severity }) => severity);

  test("is changed by a comment on the file or on a line", () => {
    expect(severities(`// sbpl-file: off-label=error\n${LOW}\n${LOW}`)).toEqual(["error", "error"]);
    expect(severities(`// sbpl-next-line: off-label\n${LOW}\n${LOW}`)).toEqual(["warning"]);
  });

  test("is changed by the settings", () => {
    const under = (severities) => diagnosticsOf(LOW, undefined, { severities });
    expect(under({ "off-label": "hint" }).map(({ severity }) => severity)).toEqual(["hint"]);
    expect(under({ "off-label": "off" })).toEqual([]);
  });
});
