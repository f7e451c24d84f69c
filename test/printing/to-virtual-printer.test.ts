import { expect, test } from "vitest";
import { saved, sbpl } from "../support/cli";
import { job, spelt } from "../support/jobs";
import { numberRows, upTo } from "./printers";
import { startEmulator } from "./virtual-printer";

const COUNT = 20;
/** A label takes 40 ms at this speed, so the batch overfills the printer's buffer of 8 jobs. */
const SPEED = 12;
const LABEL = job("␛A1V0080H0200␛ID{n:D5}␛XM#{n}");

test("sbpl send is held by a paper end, and then prints each record once, under each protocol", async () => {
  const printOn = async ([protocol, query]) => {
    const { emulator, url, sources, notices } = await startEmulator("S84-ex-203", { protocol, speed: SPEED });
    emulator.setState("paper-end");
    const label = saved(spelt(protocol === "STATUS5" ? LABEL : LABEL.replace("␛ID{n:D5}", "")));
    const args = ["send", label, "--data", saved(numberRows(COUNT), ".csv"), "--to", url + query, "--format", "json"];
    const report = async (...flags) => JSON.parse((await sbpl([...args, ...flags])).stdout);
    expect(await report()).toMatchObject({ state: "held", sent: 0, message: expect.stringContaining("paper end") });

    emulator.setState("ready");
    expect(await report()).toMatchObject({ state: "confirmed", confirmed: COUNT, resume: null });
    await expect.poll(() => sources.length, { timeout: 30_000 }).toBe(COUNT);
    expect([sources.map((source) => Number(/#(\d+)/.exec(source)[1])), notices]).toEqual([upTo(COUNT), []]);
  };
  const ways = [
    ["STATUS3", ""],
    ["STATUS4", ""],
    ["STATUS5", "?status=5"],
  ];
  await Promise.all(ways.map(printOn));
});
