import { readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { chromium } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { findChromium } from "../../scripts/editor/find-editor";
import { saved, sbpl } from "../support/cli";
import { serving } from "../support/preview";

const job = (text, copies = 1) => `<ESC>A<ESC>A102000400\n<ESC>H0010<ESC>V0010<ESC>XM${text}\n<ESC>Q${copies}<ESC>Z`;
let browser;

beforeAll(async () => {
  browser = await chromium.launch({ executablePath: findChromium(), args: ["--disable-background-networking"] });
}, 120_000);
afterAll(() => browser?.close());

async function open(...args) {
  const served = await serving([...args, "--no-open"]);
  const page = await browser.newPage({ viewport: { width: 1100, height: 760 } });
  const faults = [];
  page.on("pageerror", ({ message }) => faults.push(message));
  page.on("console", (message) => message.text().includes("Content Security Policy") && faults.push(message.text()));
  onTestFinished(async () => {
    await page.close();
    expect(faults).toEqual([]);
  });
  await page.goto(served.url);
  const shown = async () => (await page.locator("#label").getAttribute("src"))?.split(",")[1];
  return {
    ...served,
    page,
    shown,
    /** Waits until the page shows the dots of this job. */
    async shows(source) {
      const png = saved("", ".png");
      await sbpl(["render", saved(source), "-o", png]);
      await expect.poll(shown).toBe(readFileSync(png).toString("base64"));
    },
    press: (name) => page.getByRole("button", { name, exact: true }).click(),
    screenshot: (name) => page.screenshot({ path: `.vscode-test/browser-${name}.png` }),
  };
}

test("a template is redrawn as it and its data are saved, stepped through and exported", async () => {
  const data = saved("name\nAda\nBo\n", ".csv");
  const header = `// sbpl: data=${basename(data)}\n`;
  const path = saved(header + job("{name}"));
  const { page, shows, shown, press } = await open("preview", path);
  await shows(job("Ada"));
  await press("Next Record");
  await shows(job("Bo"));

  for (const [file, content, expected] of [
    [path, header + job("Dear {name}"), "Dear Bo"],
    [path, header + job("To {name}"), "To Bo"],
    [data, "name\nAda\nCy\n", "To Cy"],
  ]) {
    renameSync(saved(content), file);
    await shows(job(expected));
  }

  await press("Export");
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("menuitem", { name: "This Label as PNG" }).click(),
  ]);
  expect(download.suggestedFilename()).toBe(basename(path).replace(".sbpl", ".png"));
  expect(readFileSync(await download.path()).toString("base64")).toBe(await shown());

  rmSync(path);
  await page.getByText("there is no such file").waitFor();
  expect(await page.locator("#label").isVisible()).toBe(false);
  writeFileSync(path, job("Back"));
  await shows(job("Back"));
});

test("a problem leads to its label, a job's text stays text, and nothing edits", async () => {
  const source = `${job("One")}\n${job("Two").replace("<ESC>XM", "<ESC>L<i id=x>a</i><ESC>XM")}`;
  const path = saved(source);
  const { page, press, child } = await open("preview", path);
  const problem = page.locator("#problem-list li.error", { hasText: "<i" });
  await problem.getByRole("button", { name: /^Line 5/ }).click();
  await expect.poll(() => page.getByLabel("Label number").inputValue()).toBe("2");
  expect(await page.locator("#summary").textContent()).toContain(" at ");
  expect(await page.locator("i").count()).toBe(0);

  for (const key of ["ArrowRight", "Delete", "Control+z"]) await page.locator("#stage").press(key);
  await press("Previous Label");
  await expect.poll(() => page.getByLabel("Label number").inputValue()).toBe("1");
  expect(readFileSync(path, "utf8")).toBe(source);

  child.kill();
  await page.getByText("sbpl has stopped").waitFor();
  expect(await page.locator("#label").isVisible()).toBe(false);
});

test("a program's jobs are stepped through, with samples for their variables", async () => {
  const send = (text) =>
    `    s.sendall(f${JSON.stringify(job(text).replaceAll("\n", "")).replaceAll("<ESC>", "\\x1b")})\n`;
  const path = saved(`def one(s):\n${send("One")}def two(s, lot):\n${send("Lot {lot}")}`, ".py");
  const { page, shows, press, screenshot } = await open("preview", path);
  await shows(job("One"));
  await press("Next Job");
  await page.getByLabel("Sample for lot").fill("42");
  await shows(job("Lot 42"));
  await screenshot("program");
  writeFileSync(path, readFileSync(path, "utf8").replace("Lot ", "Batch "));
  await shows(job("Batch 42"));
});

test("a virtual printer's newest label is shown, unless the user has gone back", async () => {
  const { page, printer, shows, press, screenshot } = await open("emulate", "--port", "0", "--preview");
  const print = (text) => sbpl(["send", saved(job(text)), "--to", printer, "--force"]);
  await page.getByText("No label has been printed yet.").waitFor();
  for (const text of ["One", "Two"]) {
    await print(text);
    await shows(job(text));
  }
  await press("Previous Label");
  await shows(job("One"));
  await print("Three<ESC>LTEST");
  await page.getByText("/ 3").waitFor();
  await shows(job("One"));
  await press("Job 3");
  await shows(job("Three"));
  await screenshot("printer");
});

test("it follows the system's light or dark theme", async () => {
  const source = readFileSync("examples/shipping.sbpl", "utf8").replace(
    "<ESC>Q",
    "<ESC>LTEST<ESC>H0900<ESC>XMLate<ESC>Q",
  );
  const { page, shows, press, screenshot } = await open("preview", saved(source));
  await shows(source);
  await press("Export");
  for (const [colorScheme, background] of [
    ["light", "rgb(255, 255, 255)"],
    ["dark", "rgb(31, 31, 31)"],
  ]) {
    await page.emulateMedia({ colorScheme });
    expect(await page.evaluate(() => getComputedStyle(document.body).backgroundColor)).toBe(background);
    await screenshot(colorScheme);
  }
});
