import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { QUIET_MS } from "../../server/src/transport/batch/evidence";
import { isSuccess } from "../../server/src/transport/send";
import { raw } from "../support/jobs";
import { propertyOver } from "../support/properties";
import { startMock } from "./mock-printer";
import { BOX, framed, sendRecords, sendTo, upTo } from "./printers";

const sometimes = (arbitrary, freq = 2) => fc.option(arbitrary, { nil: undefined, freq });

const scenario = fc.record({
  count: fc.oneof(fc.integer({ min: 1, max: 3 }), fc.integer({ min: 4, max: 30 })),
  jobsEach: fc.constantFrom(1, 1, 2),
  waits: fc.boolean(),
  cancelsAt: fc.oneof({ arbitrary: fc.constant(undefined), weight: 6 }, fc.integer({ min: 1, max: 20 })),
  printer: fc.record({
    acknowledges: fc.boolean(),
    answers: fc.boolean(),
    pushMs: fc.constantFrom(undefined, undefined, undefined, 15, 150, 600),
    neverCloses: fc.constantFrom(false, false, false, true),
    jobMs: fc.constantFrom(0, 2, 30),
    paperFor: sometimes(fc.integer({ min: 1, max: 20 })),
    withoutPaper: fc.constantFrom("keeps", "drops", "blocks"),
    refillMs: fc.constantFrom(50, 600),
    resetsAtByte: sometimes(fc.nat(700)),
  }),
});

async function holds(given) {
  const { count, jobsEach, waits, cancelsAt, printer } = given;
  const mock = await startMock(printer);
  const cancel = new AbortController();
  const outcome = await sendRecords(`${mock.url}?timeout=3`, count, {
    jobsEach,
    wait: waits ? "always" : undefined,
    signal: cancel.signal,
    onProgress: ({ sent }) => sent >= cancelsAt && cancel.abort(),
  });
  const got = await mock.got();
  const all = upTo(count).flatMap((record) => Array(jobsEach).fill(record));
  const story = JSON.stringify({ given, outcome, got });
  const { confirmed, sent, resume, state } = outcome;

  expect(got.slice(0, confirmed * jobsEach), story).toEqual(all.slice(0, confirmed * jobsEach));
  expect(Math.max(0, ...got), story).toBeLessThanOrEqual(sent);
  expect(got.length, story).toBeLessThanOrEqual(sent * jobsEach);
  const isMute = !printer.acknowledges && !printer.answers && !printer.pushMs && printer.neverCloses;
  if (isSuccess(outcome) && !isMute) expect(got, story).toEqual(all);
  const isComplete = state === "confirmed" || state === "unconfirmed";
  expect(resume?.split("-")[0], story).toBe(isComplete ? undefined : String(confirmed + 1));

  // Giving up at once would hold all that, so a printer with no fault must be a success.
  const hasFault = [printer.paperFor, printer.resetsAtByte, cancelsAt].some((fault) => fault !== undefined);
  if (!hasFault && !(printer.pushMs && printer.neverCloses)) expect(isSuccess(outcome), story).toBe(true);
}

// Each send spends its time waiting, so many run at once.
propertyOver(1)(
  "confirmed ≤ what the printer got ≤ sent, and success means that it got all",
  fc.noShrink(fc.noBias(fc.array(scenario, { minLength: 300, maxLength: 300 }))),
  async (scenarios) => void (await Promise.all(scenarios.map(holds))),
);

describe.concurrent.each([
  ["acknowledges", { acknowledges: true, answers: true, withoutPaper: "drops" }, 0],
  ["answers", { answers: true }, 0],
  ["answers, and reads no more without paper", { answers: true, withoutPaper: "blocks" }, 0],
  ["answers and pushes", { answers: true, pushMs: 500 }, 5],
] as const)("a printer that %s", (_, behaviour, mostInDoubt) => {
  test("is fed no more at paper end, and the count is exact", async ({ onTestFinished }) => {
    const mock = await startMock({ ...behaviour, paperFor: 12 }, onTestFinished);
    const { state, sent, confirmed, message } = await sendRecords(mock.url, 40);
    expect([state, message]).toEqual(["stopped", expect.stringContaining("paper end")]);
    expect(await mock.got()).toEqual(upTo(confirmed));
    expect([sent, sent - mostInDoubt <= 12]).toEqual([confirmed, true]);
  });

  test("is waited for at paper end, past any time-out, and prints each record once", async ({ onTestFinished }) => {
    const mock = await startMock({ ...behaviour, paperFor: 12, refillMs: 5000 }, onTestFinished);
    expect(await sendRecords(`${mock.url}?timeout=4`, 20, { wait: "midway" })).toMatchObject({ state: "confirmed" });
    expect(await mock.got()).toEqual(upTo(20));
  });

  test("has few records in doubt when the connection breaks", async ({ onTestFinished }) => {
    const mock = await startMock({ ...behaviour, jobMs: 2, resetsAtByte: 500 }, onTestFinished);
    const { state, sent, confirmed } = await sendRecords(mock.url, 200);
    expect([state, confirmed > 10, sent - confirmed <= Math.max(1, mostInDoubt)]).toEqual(["failed", true, true]);
  });

  test("confirms a single job though it never closes", async ({ onTestFinished }) => {
    const mock = await startMock({ ...behaviour, neverCloses: true }, onTestFinished);
    expect((await sendTo(mock.url)).state).toBe("confirmed");
  });

  test("confirms none too many of a capture that asks for status itself", async ({ onTestFinished }) => {
    const mock = await startMock({ ...behaviour, jobMs: 30, resetsAtByte: 300 }, onTestFinished);
    const { confirmed } = await sendTo(mock.url, raw(`\x05\x05${framed(BOX)}`.repeat(40)));
    expect(confirmed).toBeLessThanOrEqual((await mock.got()).length);
  });
});

test.concurrent(
  "a printer that is offline with a full buffer is waited for, and said to be",
  async ({ onTestFinished }) => {
    const mock = await startMock({ answers: true, paperFor: 3, stopsWith: "2" }, onTestFinished);
    const onProgress = ({ waitingFor = "", sent }) => waitingFor.includes("offline") && sent === 3 && mock.refill();
    expect((await sendRecords(`${mock.url}?timeout=2`, 6, { wait: "midway", onProgress })).state).toBe("confirmed");
  },
);

test.concurrent("a buffer overflow confirms nothing more, whatever follows", async ({ onTestFinished }) => {
  const mock = await startMock({ answers: true, paperFor: 3, stopsWith: "a", refillMs: 3000 }, onTestFinished);
  expect(await sendRecords(mock.url, 6, { wait: "always" })).toMatchObject({ state: "stopped", sent: 3, confirmed: 2 });
});

test("a printer that acknowledges and answers is not left idle after the first job", async ({ onTestFinished }) => {
  const mock = await startMock({ acknowledges: true, answers: true }, onTestFinished);
  const firstSeenAt = {};
  const onProgress = ({ sent }) => (firstSeenAt[sent] ??= performance.now());
  expect((await sendRecords(mock.url, 5, { onProgress })).state).toBe("confirmed");
  expect(firstSeenAt[5] - firstSeenAt[1]).toBeLessThan(QUIET_MS * 0.75);
});

test.concurrent("the time that it takes to learn a printer's ways is no time-out", async ({ onTestFinished }) => {
  const mock = await startMock({ acknowledges: true, pushMs: 900 }, onTestFinished);
  expect((await sendRecords(`${mock.url}?timeout=3`, 5)).state).toBe("confirmed");
});
