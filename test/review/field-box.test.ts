import { describe, expect, it } from "vitest";
import { applyEdits } from "../../server/src/checks/source-fix";
import { openData } from "../../server/src/core/data";
import { complete } from "../../server/src/editing/completion";
import { format } from "../../server/src/editing/format";
import { hover } from "../../server/src/editing/hover";
import { rescale } from "../../server/src/editing/rescale/rescale";
import { renderLabel } from "../../server/src/label/printer/render";
import { excerpt } from "../../server/src/transport/outgoing/excerpt";
import { rescaled } from "../../server/src/transport/outgoing/resolution";
import { fileOf, spelt } from "../support/jobs";

const boxed = (rule, field, after = "") =>
  `␛A\n␛A1V0800H0800\n// sbpl-field: ${rule}\n${field.includes("␛H") ? "" : "␛H0101␛V0051"}${field}\n${after}␛Q1\n␛Z\n`;

function printed(text, names?: string[], model?) {
  const file = fileOf(text, model);
  const data = JSON.stringify(names?.map((name) => ({ name })));
  return names ? file.filled(openData(data, file.document).records()) : file.fitted();
}

const sent = (file) => [...file.bytes()].join("").replaceAll("\x1b", "␛");
const fieldsSent = (...args: Parameters<typeof printed>) => /H0800(.*)␛Q1/s.exec(sent(printed(...args)))![1];
const boxesOf = (file, label = 1) => file.label(label).fields.map(({ box }) => box);
const told = (file) => file.check().diagnostics.map(({ code, record }) => (record ? `${code} ${record}` : code));

// M is 13 dots wide with a gap of 2, so that n characters take 15n - 2.
describe("align", () => {
  it("centres each record's value, and sends plain SBPL", () => {
    const file = printed(boxed("align=center width=600", "␛M{name}"), ["HH", "HHHHHHHHHH"]);
    expect(sent(file)).toBe("␛A␛A1V0800H0800␛H0387␛V0051␛MHH␛Q1␛Z␛A␛A1V0800H0800␛H0327␛V0051␛MHHHHHHHHHH␛Q1␛Z");
    expect(told(file)).toEqual([]);
  });

  it.each([
    [0, { x: 400 + 300 - 28, y: 400 }],
    [1, { x: 400, y: 100 }],
    [2, { x: 100, y: 380 }],
    [3, { x: 380, y: 400 + 300 - 28 }],
  ])("runs the way the text reads under %%%i", (turns, corner) => {
    expect(boxesOf(printed(boxed("align=right width=300", `␛%${turns}␛H0401␛V0401␛MHH`)))).toMatchObject([corner]);
  });

  it("places a symbol of two commands, and runs to the label's edge with no width", () => {
    const [box] = boxesOf(printed(boxed("align=right", "␛2D30,L,04,0,0␛DS2,{name}"), ["HELLO"]));
    expect(box).toMatchObject({ x: 800 - 84, width: 84 });
  });

  it("keeps a barcode and the font of its digits together", () => {
    expect(fieldsSent(boxed("align=right width=600", "␛D3021504901234567894␛XU4901234567894", "␛V0300␛MA"))).toContain(
      "894␛XU4901234567894␛V0300␛H0101␛MA",
    );
  });

  it("leaves stand-in widths to the printer's AL, and undoes it for the next field", () => {
    const text = boxed("align=center width=600", "␛XM{name}", "␛V0201␛XMNext\n");
    expect(fieldsSent(text, ["Tea"], "CL4NX")).toBe("␛H0401␛V0051␛AL2␛XMTea␛V0201␛AL1␛H0101␛XMNext");
    expect(told(printed(text, ["Tea"], "CL4NX"))).toEqual([]);
  });

  it("says once that it is approximate where there is no AL", () => {
    const file = printed(boxed("align=center width=600", "␛PS␛XM{name}"), ["Tea", "Coffee"]);
    expect(sent(file)).not.toContain("␛AL");
    expect(told(file)).toEqual(["approximate-box"]);
  });

  it("starts a value that is too wide with its box, and names its record", () => {
    const file = printed(boxed("align=right width=40", "␛M{name}"), ["H", "HHHH"]);
    expect(boxesOf(file, 2)).toMatchObject([{ x: 100 }]);
    expect(told(file)).toEqual(["box-overflow 2"]);
  });

  it("with no data, shows a placeholder aligned and whole, and exports it as written", () => {
    const file = fileOf(boxed("align=right width=600 fit=cut", "␛M{name}"));
    expect(boxesOf(file.fitted())).toMatchObject([{ x: 700 - 88 }]);
    expect(sent(file.fitted("as written"))).toBe(sent(file));
    expect(sent(printed(boxed("width=20 fit=cut", "␛M{name}")))).toContain("{name}");
  });
});

describe("fit", () => {
  it("cuts between characters, not bytes", () => {
    const file = printed(boxed("fit=cut width=45", "␛CEUTF-8␛M{name}"), ["éééééé"], "CL4NX");
    expect(file.label(1)!.fields[0]!.shape.text).toBe("ééé");
    expect(told(file)).toEqual(["cut-value 1"]);
  });

  it("wraps at spaces, aligns each line, keeps the pitch, and breaks a word only if it must", () => {
    expect(fieldsSent(boxed("fit=wrap align=right width=80", "␛P03␛M{name}"), ["AB CD  EFGHIJK"])).toBe(
      "␛H0104␛V0051␛P03␛MAB CD␛H0104␛V0073␛P03␛MEFGHI␛H0152␛V0095␛P03␛MJK",
    );
  });

  it.each([
    ["␛L0404␛M{name}", "␛L0202␛MHHHH"],
    ["␛L0204␛M{name}", "␛L0204␛MHHHH"],
    ["␛L0306␛M{name}", "␛L0204␛MHHHH"],
  ])("shrinks %s by whole sizes", (field, expected) => {
    expect(fieldsSent(boxed("fit=shrink width=120", field), ["HHHH"])).toBe(`␛H0101␛V0051${expected}`);
  });

  it.each(["␛RDB00,100,100,{name}", "␛RDB00,P36,P36,{name}", "␛$A,100,100,0␛$={name}"])("shrinks %s", (field) => {
    const [box] = boxesOf(printed(boxed("fit=shrink width=300", field), ["Green tea leaves"], "CL4NX"));
    expect(box.width).toBeLessThanOrEqual(300);
    expect(box.width).toBeGreaterThan(275);
  });

  it("warns when the smallest size is too wide", () => {
    const file = printed(boxed("fit=shrink width=40", "␛L0202␛M{name}"), ["HHHH"]);
    expect([boxesOf(file)[0].width, told(file)]).toEqual([58, ["box-overflow 1"]]);
  });
});

describe("other fields", () => {
  const rules = [
    "align=center width=500",
    "align=right width=150 fit=wrap",
    "width=150 fit=shrink",
    "width=90 fit=cut",
  ];
  const fields = ["␛L0303␛XM{name}", "␛$A,090,090,0␛$={name}", "␛%3␛L0202␛M{name}", "␛AL5␛H0301␛V0301␛XM{name}"];
  const afters = [
    "␛V0501␛XMA␛XSB␛$=C",
    "␛H0401␛MA␛FW02H0100",
    "␛So␛Sn␛BG02050>I12␛S.",
    "␛FW02H0100␛V0601␛2D30,L,04,0,0␛DS2,A",
  ];
  it.each(["CL4NX", undefined])("keep their dots on %s", (model) => {
    for (const rule of rules)
      for (const field of fields)
        for (const after of afters) {
          const text = boxed(rule, field, after);
          const [fitted, plain] = [text, text.replace("sbpl-field", "note")].map((each) => {
            const label = printed(each, ["Tea bag"], model).label(1)!;
            const count = fileOf(each, model).label(1)!.fields.length - 1;
            return renderLabel({ ...label, fields: label.fields.slice(-count) }).black.bits;
          });
          expect(Buffer.compare(fitted!, plain!), text).toBe(0);
        }
  });
});

it("lets text that would have run off the label run on from the cut value", () => {
  const file = printed(boxed("fit=cut width=150", "␛M{name}", "␛Mkg"), ["H".repeat(80)], "CL4NX");
  expect([boxesOf(file)[1].x, told(file)]).toEqual([250, ["cut-value 1", "text-runs-on"]]);
});

describe("the source", () => {
  it("is where each line of a wrapped field leads", () => {
    const text = spelt(boxed("fit=wrap width=50", "␛M{name}"));
    const [analysis] = printed(text, ["AA BB CC"]).analyses();
    const starts = analysis!.printout.jobs[0]!.fields.map(({ command }) => analysis!.wire.map.toSource(command).start);
    expect(starts).toEqual(Array(3).fill(text.indexOf("<ESC>M")));
  });

  it("still gets the fixes for a field's data", () => {
    const text = spelt(boxed("align=right width=600", "␛B103100ABC"));
    const [fix] = printed(text)
      .check()
      .diagnostics.flatMap(({ fixes }) => fixes);
    expect(applyEdits(text, fix!.sourceEdits)).toBe(text.replace("ABC", "*ABC*"));
  });

  it("gives a job that is sent alone its own comments only", () => {
    const text = spelt(boxed("align=right width=600", "␛MHH") + boxed("", "␛MHH").replace(/\/\/.*/, ""));
    const at = (offset) => boxesOf(excerpt(fileOf(text), { kind: "job", offset }).fitted())[0].x;
    expect([at(0), at(text.length - 3)]).toEqual([672, 100]);
  });

  it("keeps its box through format and rescale", () => {
    const text = spelt(boxed("align=right width=400", "␛FW02H0001\n// sbpl-field: align=right width=400\n␛MHH"));
    const formatted = applyEdits(text, format(fileOf(text)));
    expect(sent(printed(formatted))).toBe(sent(printed(text)));
    expect(applyEdits(text, rescale(fileOf(text), 203, 305).sourceEdits())).toContain("width=600");
    const { x, width } = boxesOf(rescaled(fileOf(text, "CL4NX"), fileOf(text, "CL4NX-305")).file.fitted())[1];
    expect(Math.abs(x + width - 750)).toBeLessThanOrEqual(1);
  });

  it.each([
    ["align=centre", "␛MA", "bad-directive"],
    ["width=10mm", "␛MA", "bad-directive"],
    ["aling=left", "␛MA", "bad-directive"],
    ["align=right", "␛FW02H0100", "unused-box"],
    ["fit=cut", "␛BG02050>I12", "unused-box"],
  ])("is told of %s before %s", (rule, field, code) => {
    expect(told(printed(boxed(rule, field)))).toEqual([code]);
  });

  it("is completed and explained", () => {
    const text = spelt(boxed("align= ", "␛MA"));
    const labels = (offset) => complete(fileOf(text), offset, []).map(({ label }) => label);
    const at = text.indexOf("align=");
    expect([labels(at + 6), labels(at + 7)]).toEqual([
      ["left", "center", "right"],
      ["width=", "fit="],
    ]);
    expect(JSON.stringify(hover(fileOf(text), at + 1))).toContain("in its box");
  });
});
