import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { PNG } from "pngjs";
import { expect, onTestFinished, test } from "vitest";
import { STALE_PICTURE, type Picture } from "../../server/src/messages/preview";
import { job, placed, spelt } from "../support/jobs";
import { startServer } from "../support/language-server";

const LINE = "␛FW10H0100";

async function serve(text, uri = "untitled:label") {
  const server = await startServer();
  await server.open(text, uri);
  const render = (subject = {}) => server.ask("sbpl/render", { uri, ...subject }) as Promise<Picture>;
  return { ...server, uri, render };
}

const decoded = (png) => PNG.sync.read(Buffer.from(png, "base64"));
const isInk = ({ data, width }, x, y) => data[4 * (y * width + x)] === 0;
const nudge = (uri, { version, fields }) => ({
  uri,
  version,
  gesture: { kind: "move", moves: [{ field: fields[0].id, by: { x: 1, y: 0 } }] },
});
const noticesOf = ({ notices }) => notices.map(({ text }) => text).join("\n");

test("a picture has the dots, and each field's box and source", async () => {
  const { png, fields, notices, clipped } = await (await serve(placed(LINE))).render();
  const dots = decoded(png);
  expect([dots.width, dots.height, isInk(dots, 100, 50), isInk(dots, 99, 50)]).toEqual([800, 400, true, false]);
  expect(fields).toMatchObject([{ box: { x: 100, y: 50, width: 100, height: 10 }, position: "H0101 V0051" }]);
  expect(spelt(placed(LINE)).slice(fields[0].source.start, fields[0].source.end)).toBe(spelt(`␛H0101␛V0051${LINE}`));
  expect([notices, clipped]).toEqual([[], undefined]);
});

test("ink past the edge comes apart from the label, and its field has the diagnostic", async () => {
  const { clipped, fields } = await (await serve(placed(`␛H0751${LINE}`))).render();
  expect(clipped.box).toEqual({ x: 750, y: 50, width: 100, height: 10 });
  expect([49, 50].map((x) => isInk(decoded(clipped.png), x, 0))).toEqual([false, true]);
  expect(fields[0].diagnostics).toMatchObject([{ severity: "warning" }]);
});

test.each([
  ["␛RM", 600],
  ["␛RM0300,0050", 300],
])("a field that %s flips has its box where its ink is", async (mirror, x) => {
  const { png, fields } = await (await serve(placed(LINE + mirror))).render();
  expect(fields[0].box.x).toBe(x);
  expect([x - 1, x, x + 99, x + 100].map((at) => isInk(decoded(png), at, 50))).toEqual([false, true, true, false]);
});

test("a label is chosen by its number, or by an offset in another job", async () => {
  const first = placed(LINE, 999_999);
  const { render } = await serve(first + placed(LINE));
  expect(await render({ label: 999_999 })).toMatchObject({ label: 999_999, labelCount: 1_000_000 });
  expect(await render({ label: 7, offset: 10 })).toMatchObject({ label: 7 });
  expect(await render({ label: 7, offset: spelt(first).length + 10 })).toMatchObject({ label: 1_000_000 });
  expect(await render({ label: 2e9 })).toMatchObject({ label: 1_000_000 });
});

test.each([
  ["", /no job in this file/],
  [job(LINE), /size, so this one is a guess/],
  [`␛A${LINE}␛H0`, /no quantity/],
  [`␛A${LINE}␛&␛Z`, /stores these fields and prints nothing/],
  [placed("␛FW10H{length}"), /shown as samples/],
  [`// sbpl: data=missing.csv\n${placed("␛FW10H{length}")}`, /missing\.csv/],
])("the picture of %j says how it may differ from the print", async (text, notice) =>
  expect(noticesOf(await (await serve(text)).render())).toMatch(notice),
);

test("each record has its picture, and a filled position still cannot move", async () => {
  const folder = mkdtempSync(join(tmpdir(), "sbpl-records-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, "data.csv"), "left\n11\n201\n");
  const text = `// sbpl: data=data.csv\n${placed(`${LINE}␛H{left}${LINE}`)}`;
  const { render } = await serve(text, pathToFileURL(join(folder, "label.sbpl")).href);
  const [first, last] = [await render(), await render({ record: 9 })];
  expect([first.record, first.fields[1].box.x, last.record, last.fields[1].box.x]).toEqual([1, 10, 2, 200]);
  expect(last.fields.map(({ reach }) => reach)).toEqual([expect.any(Object), expect.stringContaining("placeholder")]);
});

test("a gesture finds its digits in a job that an edit has only pushed along", async () => {
  const { render, change, ask, uri } = await serve(placed(LINE, 2) + placed(LINE));
  const text = spelt(placed(LINE + LINE, 2) + placed(LINE));
  await change(text);
  const start = text.lastIndexOf("0101");
  expect(await ask("sbpl/layOut", nudge(uri, await render({ label: 3 })))).toEqual({
    edits: [{ start, end: start + 4, text: "0102" }],
  });
});

test("a gesture on a stale picture is refused, and the client is told to draw again", async () => {
  const { render, change, ask, next, uri } = await serve(placed(LINE));
  const stale = await render();
  const [changed] = await Promise.all([next("sbpl/changed"), change(placed(`␛H0301${LINE}`))]);
  expect(changed).toEqual({ uri });
  await expect(ask("sbpl/layOut", nudge(uri, stale))).rejects.toThrow(STALE_PICTURE);
  expect(await ask("sbpl/layOut", nudge(uri, await render()))).toMatchObject({ edits: [{ text: "0302" }] });
});
