import { reportedByPrinter } from "../check";

export const badGraphic = reportedByPrinter({
  code: "bad-graphic",
  severity: "error",
  summary: "A BMP or PCX file that the printer cannot read.",
  explanation:
    "Printers take only uncompressed BMP files and PCX files with one bit a pixel. Save the picture in black and white, or turn it into a `GH` command with **Insert Image** or `sbpl image`.",
});
