import { describe, expect, test } from "vitest";
import { diagnosticsOf, expectDiagnostics, expectFix, job, placed, raw } from "../support/jobs";
import { expectSameLabel } from "../support/labels";
import { fieldsOf } from "./support";

const centred = (commands) => job(`␛A1V0600H0600␛H0301␛V0301${commands}`);

describe("text with no new position", () => {
  test.each(["M", "XM", "L0302␛XB0", "RDB00,040,040,", "$B,060,060,0␛$=", "KC6␛K9B", "KC6␛k9B"])(
    "carries on in %s as one text would",
    (font) => expectSameLabel(placed(`␛${font}Lot ␛${font}47␛${font}11`), placed(`␛${font}Lot 4711`)),
  );

  test.each([1, 2, 3])("follows %%%i and R", (turns) => {
    for (const turn of [`␛%${turns}`, "␛R".repeat(turns)]) {
      expectSameLabel(centred(`${turn}␛XMLot ␛XM4711`), centred(`${turn}␛XMLot 4711`));
    }
  });

  test("starts after the gap of the text before, at the top of its line", () => {
    expectSameLabel(placed("␛P10␛MAB␛L0202␛SC"), placed("␛P10␛MAB␛H0147␛L0202␛SC"));
  });

  test("starts at the end of text that AL has aligned", () => {
    expectSameLabel(centred("␛AL9␛MAB␛MCD"), centred("␛AL9␛MAB␛AL1␛H0303␛V0281␛MCD"));
  });

  test("goes back to H with a new V, and to V with a new H", () => {
    expectSameLabel(placed("␛MA␛MB␛V0101␛MC␛H0301␛MD"), placed("␛MAB␛H0101␛V0101␛MC␛H0301␛V0101␛MD"));
  });

  test("does not move a barcode or a line", () => {
    const corners = fieldsOf(placed("␛MAB␛BG02050123␛FW02H0100")).map(({ box }) => [box.x, box.y]);
    expect(corners).toEqual(Array(3).fill([100, 50]));
  });

  test("starts afresh in each job", () => expectSameLabel(job("␛MA") + job("␛MB"), job("␛MB"), { label: 2 }));

  test("puts a date after its caption", () => {
    expectSameLabel(placed("␛XB1Date: ␛XB1␛WAYY/MM␛XB1!"), placed("␛XB1Date: 26/03!"));
  });

  test("returns to H at a CR", () => {
    expectSameLabel(placed("␛E010␛MTo: ␛MAnn<CR>Main␛M St<CR>␛MEnd"), placed("␛E010␛MTo: Ann<CR>Main St<CR>End"));
  });

  test("is fed down a line by a CR in a raw file only under E", () => {
    expectSameLabel(raw(placed("␛MA\r\n␛MB")), placed("␛MAB"));
    expectSameLabel(raw(placed("␛E010␛MA\r\n␛M\r\n␛MB")), placed("␛MA␛V0111␛MB"));
  });

  test("moves with a counter before it", () => {
    const counting = placed("␛F001+001,02,00,1␛RDB00,080,080,09␛XM kg␛XM net", 9);
    expectSameLabel(counting, placed("␛RDB00,080,080,0D␛XM kg net"), { label: 5 });
  });

  test("moves with a format's data, in whichever order it comes", () => {
    const format = "␛A␛A1V0400H0800␛CC1␛YS,001␛H0101␛V0051␛MLot ␛/N,01,08␛M␛M, ␛/N,02,08␛M␛M kg␛Z";
    const recall = (lot) => job(`␛CC1␛YR,001␛/D,02,25␛/D,01,${lot}`);
    expectSameLabel(format + recall("4711"), placed("␛MLot 4711, 25 kg"));
    expectSameLabel(format + recall("4711") + recall("9"), placed("␛MLot 9, 25 kg"), { label: 2 });
  });
});

test("a format's data that pushes the text after it off the label is marked", () => {
  const format = "␛A␛A1V0400H0800␛CC1␛YS,001␛H0701␛V0051␛/N,01,08␛M␛M kg␛Z";
  expectDiagnostics("generic", format + job("␛CC1␛YR,001␛/D,01,25"), ["text-runs-on"]);
  expectDiagnostics("generic", format + job("␛CC1␛YR,001␛/D,01,250000"), ["text-runs-on", "off-label"]);
});

describe("its hint", () => {
  test("marks the text that runs on, but not a new line", () => {
    expectDiagnostics("generic", placed("␛E010␛MLot «␛M4711»<CR>␛MNext"), ["hint text-runs-on"]);
  });

  test("has a fix that leaves the label as it is", () => {
    expectFix(placed("␛MLot ␛M4711"), placed("␛MLot ␛H0161␛V0051␛M4711"));
    expectFix(centred("␛%1␛MLot ␛M4711"), centred("␛%1␛MLot ␛H0301␛V0241␛M4711"));
    expectFix(centred("␛R␛MLot ␛M4711"), centred("␛R␛MLot ␛H0361␛V0301␛M4711"));
  });

  test("is a warning for a counter, where the manual wants each one placed", () => {
    const counting = job("␛H0050␛V0050␛MNo. ␛F001+001␛M0001", 2);
    expectDiagnostics("CX400", counting, ["warning text-runs-on"]);
    expectDiagnostics("CL4NX-203", counting, ["hint text-runs-on"]);
  });
});

describe("text that passes the label's edge", () => {
  const messageOf = (commands) => diagnosticsOf(placed(commands)).find(({ code }) => code === "off-label").message;

  test.each([
    "␛H0680␛XMWide enough",
    "␛H0690␛RDB00,030,030,Wide enou",
    "␛%2␛H0130␛XMWide enough",
    "␛%3␛V0280␛XMWide enough",
    "␛AL3␛H0130␛XMWide enough",
  ])("may fit if it is within its stand-in's error: %s", (commands) => {
    expect(messageOf(commands)).toMatch(/\bmay\b/);
  });

  test.each(["␛H0750␛XMWide enough", "␛H0660␛MWide enough", "␛V0390␛XMWide enough", "␛H0802␛XMWide enough"])(
    "is cut off if it is not: %s",
    (commands) => expect(messageOf(commands)).not.toMatch(/\bmay\b/),
  );

  test.each(["␛H0630␛XMWide enough␛MABC", "␛H0700␛M{quantity}␛Mkg"])(
    "may fit after text of unsure width: %s",
    (commands) => {
      expect(messageOf(commands)).toMatch(/\bmay\b/);
    },
  );
});
