import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { build } from "esbuild";
import { chromium } from "playwright-core";
import { PNG } from "pngjs";
import { afterAll, beforeAll, expect, test } from "vitest";
import { findChromium } from "../../scripts/editor/find-editor";
import { inProject } from "../library/consumer";

const entry = inProject("page.mjs", 'import * as sbpl from "sbpl"; globalThis.sbpl = sbpl;');
const onNode = createRequire(entry)("sbpl");
const outdir = join(dirname(entry), "out");
const fetched = [];
let browser, page;

beforeAll(async () => {
  await build({ entryPoints: [entry], bundle: true, splitting: true, format: "esm", platform: "browser", outdir });
  browser = await chromium.launch({ executablePath: findChromium(), args: ["--disable-background-networking"] });
  page = await browser.newPage();
  // Every request is answered from the bundle's folder, so none leaves the browser.
  await page.route("**/*", (route) => {
    const { pathname } = new URL(route.request().url());
    if (!pathname.endsWith(".js"))
      return route.fulfill({ contentType: "text/html", body: '<script type="module" src="/page.js"></script>' });
    fetched.push(readFileSync(join(outdir, pathname)).length);
    return route.fulfill({ path: join(outdir, pathname) });
  });
  await page.goto("http://127.0.0.1/");
}, 120_000);
afterAll(() => browser?.close());

test.each(["shipping", "symbologies", "japanese-part-tag", "fonts", "template"])(
  "%s is the same in Chromium as on Node",
  async (name) => {
    const source = readFileSync(`examples/${name}.sbpl`, "utf8");
    const options = name === "template" ? { data: readFileSync("examples/template.csv", "utf8") } : {};
    const inBrowser = await page.evaluate(
      async ([source, options]) => {
        const file = await globalThis.sbpl.open(source, options);
        const [png, pdf, bytes] = [await file.png(1), await file.pdf(1), await file.bytes()];
        return {
          diagnostics: file.diagnostics,
          png: [...png],
          pdf: String.fromCharCode(...pdf.subarray(0, 4)),
          bytes: [...bytes],
        };
      },
      [source, options],
    );
    const file = await onNode.open(source, options);
    const dots = (png) => PNG.sync.read(Buffer.from(png)).data;
    expect(dots(inBrowser.png).includes(0)).toBe(true);
    expect(dots(inBrowser.png).equals(dots(await file.png(1)))).toBe(true);
    expect(inBrowser).toMatchObject({ diagnostics: file.diagnostics, pdf: "%PDF", bytes: [...(await file.bytes())] });
    if (name === "shipping") expect(fetched.reduce((sum, bytes) => sum + bytes)).toBeLessThan(2_500_000);
  },
);

test("send says that it needs Node", async () => {
  expect(await page.evaluate(() => globalThis.sbpl.send({}, "").catch(({ code }) => code))).toBe("needs-node");
});
