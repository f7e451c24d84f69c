// Writes the page that VS Code shows for the extension. That page resolves no path in the package: a picture must be
// an https: or a data: URL, and a link must lead to the web. So its pictures are put in it, and it has no links.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { PNG } from "pngjs";

const page = readFileSync("media/extension-page.md", "utf8").replace(
  /(?<=\]\()[^)]+\.png(?=\))/g,
  (path) => `data:image/png;base64,${smaller(readFileSync(join("media", path))).toString("base64")}`,
);
writeFileSync("dist/extension-page.md", page);

/** A screenshot looks the same with 16 levels of each colour, and is half the size. */
function smaller(png: Buffer): Buffer {
  const picture = PNG.sync.read(png);
  picture.data.set(picture.data.map((level) => 17 * Math.round(level / 17)));
  return PNG.sync.write(picture, { colorType: 2, filterType: 0, deflateStrategy: 0 });
}
