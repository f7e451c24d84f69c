import { once } from "node:events";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { request } from "node:http";
import { connect } from "node:net";
import { basename, join } from "node:path";
import { unzipSync } from "fflate";
import { PDFDocument } from "pdf-lib";
import { describe, expect, test } from "vitest";
import { saved, sbpl, scratchPath } from "../support/cli";
import { serving } from "../support/preview";

const job = (text, copies = 1) => `<ESC>A<ESC>A102000400<ESC>H0010<ESC>V0010<ESC>XM${text}<ESC>Q${copies}<ESC>Z`;
const preview = (path, ...flags) => serving(["preview", path, "--no-open", ...flags]);

async function rendered(...args) {
  const png = scratchPath(".png");
  await sbpl(["render", ...args, "-o", png]);
  return readFileSync(png);
}

describe("sbpl preview", () => {
  test("answers only to its own address, and serves nothing but its page", async () => {
    const path = saved(job("Hi"));
    const [{ url }, other] = await Promise.all([preview(path), preview(path)]);
    const { hostname, port, pathname: root } = new URL(url);
    const statusOf = async (path, options = {}) =>
      (await once(request({ hostname, port, path, agent: false, ...options }).end(), "response"))[0].resume()
        .statusCode;

    expect(hostname).toBe("127.0.0.1");
    for (const name of ["", "page.js", "page.css", "codicon.ttf", "picture", "problems", "download", "title"]) {
      expect(await statusOf(root + name), name).toBe(200);
      expect(await statusOf(`/${name}`), name).toBe(403);
      expect(await statusOf(new URL(other.url).pathname + name), name).toBe(403);
      expect(await statusOf(root + name, { headers: { host: `printers.invalid:${port}` } }), name).toBe(403);
    }
    for (const name of ["../cli.js", "..%2fcli.js", basename(path), path, "constructor"]) {
      expect(await statusOf(root + name), name).toBe(404);
    }
    expect(await statusOf(`${root}picture`, { method: "POST" })).toBe(404);
    expect(await statusOf(`${root}picture?q={`)).toBe(422);
    expect(await statusOf(`${root}picture?q={"label":"x","record":-1,"samples":null}`)).toBe(200);
  });

  test("shows and exports what render draws, with the header comment's data", async () => {
    const data = saved("name\nAda\nBo\nCy\n", ".csv");
    const path = saved(`// sbpl: data=${basename(data)}\n${job("{name}", 2)}`);
    const [page, second] = await Promise.all([preview(path), rendered(path, "--header-data", "--label", "3")]);
    const { picture } = await page.ask("picture", { record: 2 });
    expect(picture).toMatchObject({ record: 2, recordCount: 3, labelCount: 2, png: second.toString("base64") });
    expect(await page.download({ record: 2, label: 1 })).toEqual(second);
    const zipped = unzipSync(await page.download({ isAll: true }));
    expect(Object.keys(zipped)).toHaveLength(6);
    expect(Buffer.from(zipped["label-3.png"])).toEqual(second);
    expect((await PDFDocument.load(await page.download({ isAll: true, format: "pdf" }))).getPageCount()).toBe(6);
  });

  test("lists the fault of a late record, and refuses to export without it", async () => {
    const data = saved(`x\n${"10\n".repeat(300)}left\n`, ".csv");
    const page = await preview(saved(job("Hi").replace("H0010", "H{x}")), "--data", data);
    expect(await page.ask("problems")).toContainEqual(
      expect.objectContaining({ severity: "error", view: expect.objectContaining({ record: 301 }) }),
    );
    expect(await (await page.get("download", { isAll: true })).text()).toMatch(/^Record 301/);
  });

  test("counts among the records that are chosen, and names each as the data file does", async () => {
    const data = saved("x\n10\n20\n30\nleft\n", ".csv");
    const page = await preview(saved(job("Hi").replace("H0010", "H{x}")), "--data", data, "--records", "2,4");
    const { view } = (await page.ask("problems")).find(({ severity }) => severity === "error");
    const { picture } = await page.ask("picture", view);
    expect([picture.record, picture.notices.at(-1).text]).toEqual([2, "This is record 4 of the data file."]);
    expect((await page.ask("picture", { record: 1 })).picture.problems.errors).toBe(0);
    expect(view.record).toBe(2);
  });

  test("exports only the shown job of a program", async () => {
    const send = (text, copies) => `s.sendall(${JSON.stringify(job(text, copies)).replaceAll("<ESC>", "\\x1b")})\n`;
    const page = await preview(saved(send("One", 1) + send("Two", 2), ".py"));
    const zipped = unzipSync(await page.download({ job: 1, isAll: true }));
    const expected = await rendered(saved(job("Two")));
    expect(Object.values(zipped).map((png) => Buffer.from(png))).toEqual([expected, expected]);
  });

  test("keeps standard input when its data is saved", async () => {
    const data = saved("name\nAda\n", ".csv");
    const page = await serving(["preview", "-", "--no-open", "--data", data], { input: job("{name}") });
    writeFileSync(data, "name\nAda\nBo\n");
    await expect.poll(async () => (await page.ask("picture")).picture.recordCount, { timeout: 30_000 }).toBe(2);
  });

  test.each([
    [[scratchPath(".sbpl")], /no such file/],
    [[saved(job("{name}")), "--data", scratchPath(".csv")], /no such file/],
    [[saved(job("Hi")), "--records", "2"], /needs a data file/],
  ])("does not start on wrong usage %#", async (args, message) => {
    const result = await sbpl(["preview", "--no-open", ...args]);
    expect(result).toMatchObject({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
  });

  test.runIf(process.platform === "linux")("opens the browser, and goes on if there is none", async () => {
    const [path, folder] = [saved(job("Hi")), scratchPath("")];
    mkdirSync(folder);
    const without = await serving(["preview", path], { env: { PATH: folder } });
    await expect.poll(without.output, { timeout: 30_000 }).toContain("No browser could be opened");
    expect((await fetch(without.url)).status).toBe(200);

    writeFileSync(join(folder, "xdg-open"), '#!/bin/sh\nprintf "%s|" "$@" >> "$0.log"\n', { mode: 0o755 });
    await serving(["preview", path, "--no-open"], { env: { PATH: folder } });
    const { url } = await serving(["preview", path], { env: { PATH: folder } });
    await expect.poll(() => readFileSync(join(folder, "xdg-open.log"), "utf8"), { timeout: 30_000 }).toBe(`${url}|`);
  });
});

describe("sbpl emulate --preview", () => {
  async function printed(jobs, labelCount, ...flags) {
    const page = await serving(["emulate", "--port", "0", "--preview", "--no-open", ...flags]);
    const socket = connect(Number(new URL(page.printer).port), "127.0.0.1").resume();
    socket.end(jobs.join("").replaceAll("<ESC>", "\x1b"));
    await expect.poll(async () => (await page.ask("picture")).picture.labelCount, { timeout: 30_000 }).toBe(labelCount);
    return page;
  }

  test("shows the very labels that it writes, whatever earlier jobs left in the printer", async () => {
    const out = scratchPath("");
    const jobs = [
      job("No quantity").replace("<ESC>Q1", ""),
      "<ESC>A<ESC>H0010<ESC>V0100<ESC>XMStored<ESC>&<ESC>Z",
      "<ESC>A<ESC>H0010<ESC>V0010<ESC>F001+001<ESC>XM0001<ESC>/<ESC>Q2<ESC>Z",
      "<ESC>A<ESC>C<ESC>Z",
    ];
    const page = await printed(jobs, 3, "--out", out, "--model", "CL4NX-203");
    const written = readdirSync(out).map((name) => readFileSync(join(out, name)).toString("base64"));
    const shown = await Promise.all([1, 2, 3].map(async (label) => (await page.ask("picture", { label })).picture.png));
    expect(shown).toEqual(written);
    expect(shown[0]).not.toBe(shown[1]);
    expect(await page.ask("problems")).toContainEqual(
      expect.objectContaining({ place: "Job 1", code: "missing-quantity" }),
    );
    page.child.kill("SIGINT");
    if (process.platform !== "win32") expect(await once(page.child, "exit")).toEqual([0, null]);
  });

  test("says what it no longer keeps", async () => {
    const page = await printed([job("Many", 999999), ...Array(100).fill(job("Hi"))], 1100);
    const { picture } = await page.ask("picture", { label: 5 });
    expect([picture.label, picture.notices[0].text]).toEqual([1001, "Earlier labels are no longer kept."]);
    expect(await (await page.get("download", { isAll: true })).text()).toMatch(/^Only the last 100 labels/);
  });

  test("needs somewhere for its labels to go", async () => {
    expect(await sbpl(["emulate", "--port", "0"])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("--out"),
    });
  });
});
