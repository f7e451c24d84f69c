import { readFileSync } from "node:fs";
import { join } from "node:path";

const read = (ending: string): string => readFileSync(join(__dirname, `shipping-4x6.${ending}`), "utf8");
const TEMPLATES = { sbpl: read("sbpl"), zpl: read("zpl") };

/** The shipping label, with its own tracking number in the text and in both codes, and its own order numbers. */
export function shippingLabel(language: "sbpl" | "zpl", number: number): string {
  const digits = String(number).padStart(8, "0");
  return TEMPLATES[language]
    .replaceAll("46550128", digits)
    .replace("4655 0128", `${digits.slice(0, 4)} ${digits.slice(4)}`)
    .replace("7731-0094", `7731-${digits.slice(4)}`)
    .replace("00418", digits.slice(3));
}

export function shippingLabels(count: number): string {
  return Array.from({ length: count }, (_, number) => shippingLabel("sbpl", number)).join("");
}

/** A job with a line of text, whose graphic is 2 MB of hex digits, a row a line. */
export function withLargeGraphic(): string {
  const [width, height] = [208, 601];
  const rows = Array.from({ length: 8 * height }, (_, row) => (row % 256).toString(16).padStart(2, "0").repeat(width));
  return `<ESC>A<ESC>A1V4808H1664<ESC>H0001<ESC>V0001<ESC>XMNW 4820<ESC>GH${width}${height}\n${rows.join("\n")}\n<ESC>Q1<ESC>Z\n`;
}
