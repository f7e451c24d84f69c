// Each of these runs in a 1 GiB heap, and must end before the test's time does.
import { truncateSync } from "node:fs";
import { expect, test } from "vitest";
import { saved, sbpl, scratchPath } from "../support/cli";
import { job, placed, raw } from "../support/jobs";

const render = (content, ...flags) => sbpl(["render", saved(raw(content)), "-o", scratchPath(".png"), ...flags]);
const check = async (content) => JSON.parse((await sbpl(["check", saved(raw(content)), "--format", "json"])).stdout);

test("a file over 64 MiB is refused", async () => {
  const path = saved("");
  truncateSync(path, 64 * 1024 * 1024 + 1);
  expect(await sbpl(["check", path])).toMatchObject({ status: 2, stderr: expect.stringContaining("64 MiB") });
});

test("an export of over 10,000 labels is refused", async () => {
  expect(await render(placed("␛MA", 10001), "--all")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("10000"),
  });
});

test("an enormous raster is refused", async () => {
  const refused = await render(job("␛MA"), "--size", "99999x99999");
  expect(refused).toMatchObject({ status: 2, stderr: expect.stringContaining("100 million dots") });
});

test("of a million faults a thousand are shown, with the count of the rest", async () => {
  const found = await check(job("␛%9".repeat(1e6)));
  expect(found).toHaveLength(1001);
  expect(found.at(-1).message).toMatch(/^999000 more/);
});

const MEGABYTES = "W1".repeat(2e6);

test.each([
  ["megabytes of bitmap text", placed(`␛%1␛L1212␛XB1${MEGABYTES}`)],
  ["megabytes of scalable text", placed(`␛RH0,SATO0.ttf,0,999,999,${MEGABYTES}`)],
  ["megabytes in a barcode", placed(`␛BG12100${MEGABYTES}␛B112100*${MEGABYTES}*`)],
  ["megabytes of placeholders", placed(`␛XM${"{a}".repeat(1e6)}`)],
  ["a format that recalls itself", "␛A␛YS,1␛MA␛YR,1␛YR,1␛Z".repeat(200) + job("␛YR,1")],
  ["an overlay that doubles itself", "␛A␛MA␛(9,9␛/␛/␛&␛Z".repeat(200) + placed("␛MA␛/")],
  ["a long run of partial edits", placed("␛MA") + job("␛0␛H0101␛V0051␛MB").repeat(50_000)],
  ["counts that all run past the end", job(`␛MA${"␛GB099099x".repeat(200_000)}`)],
])("%s is checked and drawn", async (_, content) => {
  expect(await render(content)).toMatchObject({ status: 0 });
  expect((await check(content)).length).toBeLessThanOrEqual(1001);
});
