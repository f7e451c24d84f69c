import { describe, expect, test } from "vitest";
import { diagnosticsOf, expectDiagnostics, expectFix, job, raw } from "../support/jobs";

const setUp = (commands) => `␛A${commands}␛Z`;
const messageOf = (text, model) => diagnosticsOf(text, model)[0].message;

describe("out-of-range", () => {
  test("gives the value, the limit, the model and the outcome", () => {
    const [found] = expectDiagnostics("CX208", job("␛H«0900»␛XMLate"), ["error out-of-range"]);
    expect(found.message).toBe("H 900 is past the CX208's print width (1–832 dots). The printer drops the command.");
  });

  test.each([
    ["CX212", job("␛H0900␛XMFits"), []],
    ["generic", job("␛H0␛V00000␛XMCorner"), []],
    ["CX410", setUp("␛A1«1300»0400"), ["warning out-of-range"]],
    ["CL608e", setUp("␛CS«5»"), ["error out-of-range"]],
    ["CL608e", setUp("␛#E«4»"), ["error out-of-range"]],
    ["GT408e", setUp("␛CS«14»"), ["warning out-of-range"]],
    ["GT408e", job("␛H0200␛V0200␛FC,50,4,«9»"), ["warning out-of-range"]],
    ["MB200i", setUp("␛PM«2»"), ["error out-of-range"]],
    ["MB200i", setUp("␛I8«A-NAME-THAT-IS-TOO-LONG»"), ["error bad-value"]],
    ["CX208", setUp("␛CR«4801»,N,8,1"), ["error out-of-range"]],
  ])("%s: %s", (model, text, codes) => void expectDiagnostics(model, text, codes));

  test("names the models that have a symbology", () => {
    expect(messageOf(job("␛H0050␛V0050␛B602050123456"), "MB200i")).toMatch(/Matrix 2 of 5, on the .*CL4NX/);
  });

  test.each([
    ["CX208", job("␛L1501␛XMa"), job("␛L1201␛XMa")],
    ["CX208", setUp("␛CS6"), setUp("␛CS3")],
    ["WS408", setUp("␛A3V-0900H+0000"), setUp("␛A3V-0792H+0000")],
    ["CX400", setUp("␛A112000800"), setUp("␛A108001200")],
    ["CL408e", setUp("␛A108001200"), setUp("␛A112000800")],
    ["CX208", setUp("␛CR9600,n,8,1"), setUp("␛CR9600,N,8,1")],
  ])("%s: %s becomes %s", (model, before, after) => expectFix(before, after, model));
});

describe("malformed-parameter", () => {
  test.each([
    ["␛H«00500»", "H's position reads as 00500, which has 5 digits; it takes 1–4."],
    ["«␛FW04»", "FW ends before"],
    ["␛L01«x1»", 'L needs its vertical expansion (2 digits) where it has "x1".'],
    ["␛Q1«st»", 'Q should end before "st".'],
    ["␛W1«10.0.0.7»", "12 digits, three for each part, with no dots"],
  ])("%s", (command, words) => {
    const [found] = expectDiagnostics("MB400i", `␛A${command}␛Q1␛Z`, ["error malformed-parameter"]);
    expect(found.message).toContain(words);
  });

  test.each([
    ["␛L303␛XMa", "␛L0303␛XMa"],
    ["␛L23␛XMa", "␛L0203␛XMa"],
    ["␛H00050␛XMa", "␛H0050␛XMa"],
    ["␛FW4H0100", "␛FW04H0100"],
    ["␛XBBig", "␛XB0Big"],
    ["␛WLBig", "␛WL1Big"],
    ["␛H0100␛V0100␛FC50,4", "␛H0100␛V0100␛FC,50,4"],
  ])("%s becomes %s", (before, after) => expectFix(job(before), job(after), "GT408e"));

  test("a fix is safe only if it is the only one", () => {
    const safety = (text) => diagnosticsOf(job(text), "GT408e")[0].fixes.map(({ isSafe }) => isSafe);
    expect(safety("␛H00050␛XMa")).toEqual([true]);
    expect(safety("␛L101␛XMa")).toEqual([false, false]);
  });

  test.each([
    ["CX208", "␛LD,{,},^,@,!,~,],0,0", []],
    ["CX208", "␛LD,{,},^,@,!,~,],0,0,D5", ["unsupported-command"]],
    ["CX400", "␛LD,{,},^,@,!,~,],0,0", ["unsupported-command"]],
    ["CX400", "␛LD,{,},^,@,!,~,],0", ["malformed-parameter"]],
    ["generic", "␛LD,{,},^,@,!,~,],0,0", []],
    ["generic", "␛LD,,,5E,,,,,,,", []],
    ["GT408e", "␛IT1,0,12AB", []],
    ["GT408e", "␛IR1,8,,,,200", []],
  ])("%s: %s", (model, command, codes) => {
    const errors = diagnosticsOf(setUp(command), model).filter(({ severity }) => severity === "error");
    expect(errors.map(({ code }) => code)).toEqual(codes);
  });
});

describe("bad-value", () => {
  test.each([
    ["GT408e", "␛WT«2613010900»", "there is no month 13"],
    ["MB400i", "␛W1«192000256010»", "its part 256 is above 255"],
    ["MB400i", "␛W8B«ABCDEF»", "it needs 10 or 26 hex digits"],
    ["MB400i", "␛I70«1001»070008000100", "it must be from 0015 to 1000"],
  ])("%s: %s", (model, command, words) => {
    expect(expectDiagnostics(model, setUp(command), ["error bad-value"])[0].message).toContain(words);
  });

  test("a day that its month lacks is a warning, since no manual refuses it", () => {
    const [{ message }] = expectDiagnostics("GT408e", setUp("␛WT«2702290900»"), ["warning bad-value"]);
    expect(message).toContain("month 2 has no day 29");
  });

  const settings = (darkness) =>
    raw(setUp(`␛PG\0\0\x02\0\0\0\0A${darkness}\0\0\0\0\0\0\x05\x1b\x03\x1b${"\0".repeat(11)}`));

  test("the e-series' saved settings are read byte by byte, and may hold ESC", () => {
    expect(diagnosticsOf(settings("\x03"), "CL408e")).toEqual([]);
    expect(messageOf(settings("\x06"), "CL408e")).toMatch(/darkness .* from 0x01 to 0x05/);
  });
});

describe("wrong-count", () => {
  const AT = "␛H0050␛V0050";
  const ROWS = "FF".repeat(8);

  test.each([
    ["␛2D30,M,04,1,0␛DN0009,LOT 7", "␛2D30,M,04,1,0␛DN0005,LOT 7"],
    ["␛2D30,M,04,1,0␛DN0004,Café", "␛2D30,M,04,1,0␛DN0005,Café"],
    ["␛BC0205002LOT7", "␛BC0205004LOT7"],
    ["␛BK0306200000009LOT7", "␛BK0306200000004LOT7"],
    [`␛GH001008${ROWS}`, `␛GH001001${ROWS}`],
    [`␛GH001001${ROWS}${ROWS}`, `␛GH001002${ROWS}${ROWS}`],
    ["␛GH001002FFFF", `␛GH001001FFFF${"00".repeat(6)}`],
  ])("%s becomes %s", (before, after) => expectFix(job(AT + before), job(AT + after)));

  test.each(["␛GB001004abc", "␛GM00100,BM", "␛GP00200,x", "␛T1H21FFFF"])("%s is too short", (command) => {
    expectDiagnostics("generic", job(AT + command), ["error wrong-count"]);
  });

  test("says when a graphic's height is in dots", () => {
    expect(messageOf(job(`␛GH001008${ROWS}`), "generic")).toContain("The height is given in dots");
  });
});

test("bad-hex", () => {
  expectDiagnostics("generic", job("␛GH001001FF«OO»FF00FF00FF00"), ["error bad-hex"]);
  expectFix(job("␛GH001001FFOO FF00 FF00 FF00"), job("␛GH001001FF00FF00FF00FF00"));
});

test("stray-blank", () => {
  expectDiagnostics("generic", job("␛H0050« »␛XMa"), ["warning stray-blank"]);
  expectFix(job("␛H0050␛V0050␛(100, 50"), job("␛H0050␛V0050␛(100,50"));
  expectDiagnostics("generic", "␛A ␛Z", []);
});

describe("unknown-command", () => {
  test("is an error in a job, and a warning between jobs", () => {
    expectDiagnostics("generic", job("«␛YY12»␛XMa"), ["error unknown-command"]);
    expectDiagnostics("generic", `${job("␛XMa")}«␛YY12»`, ["warning unknown-command"]);
  });

  test.each([
    ["␛h0050␛XMa", "␛H0050␛XMa"],
    ["␛xmText", "␛XMText"],
    ["␛WF04H0100", "␛FW04H0100"],
    ["␛XNText", "␛XMText"],
    ["␛FE04H0100", "␛FW04H0100"],
  ])("%s becomes %s", (before, after) => expectFix(job(before), job(after), "CX208"));

  test("l for I and O for 0 are mended", () => {
    expectFix(setUp("␛Cl1"), setUp("␛CI1"), "CX400");
    expectFix(setUp("␛EXO"), setUp("␛EX0"), "CX400");
  });
});
