import { describe, expect, test } from "vitest";
import { diagnosticsOf, expectDiagnostics, expectFix, job } from "../support/jobs";

const FIELD = "␛H0050␛V0050␛XMLot 7";
const LABEL = job(FIELD);

describe("A and Z", () => {
  test.each([
    ["«␛XMLot»␛Q1␛Z", ["error missing-start"]],
    ["␛A␛XMLot«␛Q1»", ["error missing-end"]],
    [`␛A␛XMLot␛Q1«␛A»␛XMLot␛Q1␛Z`, ["error nested-start"]],
    [`␛A«␛A»␛XMLot␛Q1␛Z`, ["warning nested-start"]],
    [`${LABEL}«␛XMLost»${LABEL}`, ["error outside-job"]],
    [`${LABEL}«␛Z»`, ["warning outside-job"]],
  ])("%s", (text, codes) => void expectDiagnostics("generic", text, codes));

  test.each([
    [`${FIELD}␛Q1␛Z`, LABEL],
    [`␛A${FIELD}␛Q1`, LABEL],
    ["␛A\n␛XMLot\n␛Q1\n", "␛A\n␛XMLot\n␛Q1\n␛Z\n"],
    ["// note\n␛XMLot\n␛Q1\n␛Z\n", "// note\n␛A\n␛XMLot\n␛Q1\n␛Z\n"],
    [`␛A${FIELD}␛Q1${LABEL}`, LABEL + LABEL],
    [`␛A${LABEL}`, LABEL],
    [`${LABEL}␛H0010`, LABEL],
  ])("%s becomes %s", (before, after) => expectFix(before, after));
});

describe("missing-quantity", () => {
  test.each([
    ["GT408e", "error"],
    ["CL408e", "error"],
    ["CL4NX-203", "warning"],
    ["CX400", "warning"],
    ["generic", "warning"],
  ])("on %s is of severity %s", (model, severity) => {
    expectDiagnostics(model, `␛A${FIELD}«␛Z»`, [`${severity} missing-quantity`]);
  });

  test.each(["␛A␛CS4␛Z", `␛A${FIELD}␛&␛Z`, `␛A␛YS,1${FIELD}␛Z`, `${LABEL}␛A␛C␛Z`])("%s needs none", (text) => {
    expectDiagnostics("GT408e", text, []);
  });

  test("Q goes before Z, and before ~", () => {
    expectFix(`␛A${FIELD}␛Z`, LABEL);
    expectFix(`␛A${FIELD}␛~2␛Z`, `␛A${FIELD}␛Q1␛~2␛Z`);
  });
});

test("repeated-quantity", () => {
  expectDiagnostics("generic", `␛A${FIELD}␛Q2«␛Q3»␛Z`, ["warning repeated-quantity"]);
  expectDiagnostics("generic", LABEL + LABEL, []);
  expectFix(`␛A${FIELD}␛Q2␛Q3␛Z`, job(FIELD, 3));
  expectFix(`␛A${FIELD}␛Q2␛Q3␛Z`, job(FIELD, 2));
});

describe("counter-quantity", () => {
  test.each([
    ["␛F003+001␛XM100␛Q9", []],
    ["␛F003+001␛XM100␛Q1␛~3", []],
    ["␛F003+001␛XM100«␛Q10»", ["warning counter-quantity"]],
    ["␛F001+001␛XM95␛Q5", []],
    ["␛F001+001␛XM95«␛Q6»", ["warning counter-quantity"]],
    ["␛F001+001␛XM00«␛Q151»", ["warning counter-quantity"]],
    ["␛F001-001␛XM03␛Q4", []],
    ["␛F001-001␛XM03«␛Q5»", ["warning counter-quantity"]],
    ["␛F001+001␛XM000000␛Q999999", []],
  ])("%s", (commands, codes) => void expectDiagnostics("generic", `␛A${commands}␛Z`, codes));

  test("a quantity from a template is not judged", () => {
    expectDiagnostics("generic", "␛A␛F003+001␛XM100␛Q{count}␛Z", ["unfilled-placeholder"]);
  });

  test("the total is rounded either way", () => {
    expectFix(job("␛F003+001␛XM100", 10), job("␛F003+001␛XM100", 12));
    expectFix(job("␛F003+001␛XM100", 7), job("␛F003+001␛XM100", 6));
  });
});

test("too-many-labels", () => {
  expectDiagnostics("generic", `␛A${FIELD}␛Q999␛~1001␛Z`, []);
  expectDiagnostics("generic", `␛A${FIELD}␛Q1000«␛~1000»␛Z`, ["warning too-many-labels"]);
});

describe("unbalanced-framing", () => {
  test.each([
    [`<STX>${LABEL}<ETX><STX>${LABEL}<ETX>`, 0],
    [`<STX>${LABEL}${LABEL}<ETX>${LABEL}`, 0],
    [`<STX><SOH><ENQ>00001<ETX>${LABEL}`, 0],
    ["{^A^XMLot^Q1^Z}", 0],
    [`«<STX>»${LABEL}`, 1],
    [`${LABEL}«<ETX>»`, 1],
    [`<STX>${LABEL}<ETX>«<ETX>»`, 1],
    [`«<STX>»${LABEL}<STX>${LABEL}<ETX>`, 1],
    [`<STX>␛A${FIELD}␛Q1«<ETX>»␛Z`, 1],
  ])("%s", (text, count) => void expectDiagnostics("generic", text, Array(count).fill("warning unbalanced-framing")));

  test.each([
    [`<STX>${LABEL}`, `<STX>${LABEL}<ETX>`],
    [`${LABEL}<ETX>`, `<STX>${LABEL}<ETX>`],
    [`// note\n${LABEL}<ETX>\n`, `// note\n<STX>${LABEL}<ETX>\n`],
    [`<STX>${LABEL}\n<STX>${LABEL}<ETX>`, `<STX>${LABEL}<ETX>\n<STX>${LABEL}<ETX>`],
    [`<STX><STX>${LABEL}<ETX>`, `<STX>${LABEL}<ETX>`],
    ["{^A^XMLot^Q1^Z", "{^A^XMLot^Q1^Z}"],
  ])("%s becomes %s", (before, after) => expectFix(before, after));
});

describe("misplaced-command", () => {
  test.each([
    ["CX208", job(`«␛CS3»${FIELD}`), ["hint misplaced-command"]],
    ["CL4NX-203", job(`␛CS3␛#E3${FIELD}`), []],
    ["CX208", "␛A␛CP0␛CI1␛CA␛Z", []],
    ["generic", `␛A«␛Q1»${FIELD}␛Z`, ["hint misplaced-command"]],
    ["generic", `␛A${FIELD}«␛~2»␛Q1␛Z`, ["warning misplaced-command"]],
    ["generic", `␛A${FIELD}␛Q4«␛~A2»␛Z`, ["warning misplaced-command"]],
    ["generic", LABEL + job("␛MA«␛0»"), ["warning misplaced-command"]],
    ["MB200i", "␛A«␛WI1»␛CS3␛Z", ["warning misplaced-command"]],
  ])("%s: %s", (model, text, codes) => void expectDiagnostics(model, text, codes));

  test.each([
    [job(`␛CS3${FIELD}`), `␛A␛CS3␛Z${LABEL}`],
    [`␛A␛Q1${FIELD}␛Z`, LABEL],
    [`␛A${FIELD}␛~2␛Q1␛Z`, `␛A${FIELD}␛Q1␛~2␛Z`],
    [`␛A${FIELD}␛Q4␛~A2␛Z`, `␛A${FIELD}␛~A2␛Q4␛Z`],
  ])("%s becomes %s", (before, after) => expectFix(before, after, "CX400"));

  test("fields after & are not stored", () => {
    const [found] = diagnosticsOf(`␛A␛&${FIELD}␛Z`, "CX400");
    expect(found.message).toBe("The CX400's manual puts & after the last field. The fields after it are not stored.");
  });
});

test("own-label", () => {
  expectDiagnostics("CX400", "␛A«␛CT»␛Z", ["info own-label"]);
  expectDiagnostics("GT408e", "␛A«␛TP1»␛Z", ["info own-label"]);
  expectDiagnostics("CL4NX-203", job(`${FIELD}␛CT0001`), []);
});
