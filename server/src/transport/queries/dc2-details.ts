import type { Bytes } from "../../base/bytes";
import { printerName, type Model } from "../../language/models/model";
import { MODELS } from "../../language/models/models";
import type { PrinterDetails } from "../../messages/printers";
import { printable } from "../status/meaning";
import { EOT } from "./frames";
import type { Querier } from "./querier";

type Line = readonly [name: string, value: string];

/** The common settings and SBPL's. Those of the network are left alone, since they may hold secrets. */
const SETTING_GROUPS = ["CA", "SB"];

/** Undefined if the printer does not answer DC2 `PC`. */
export async function askByDc2(querier: Querier): Promise<PrinterDetails | undefined> {
  const identity = await querier.dc2("PC", /^MODEL:/);
  if (identity === undefined) return undefined;
  const [first, ...lines] = linesOf(identity);
  const model = first?.[1] ?? "";
  const dpi = resolutionIn(model) ?? resolutionIn((await querier.dc2("PN", /^\d{3},\d{6}$/))?.slice(0, 3) ?? "");
  const settings: Line[] = [];
  for (const group of SETTING_GROUPS) {
    const start = new RegExp(`^${group},\\d+,`);
    settings.push(...linesOf((await querier.dc2(`PB,${group}${EOT}`, start))?.replace(start, "") ?? ""));
  }

  // No source names the lines after the first, so they are sorted by the look of their names, and all are kept.
  const firmware = lines.find(([name]) => /VER|FIRM/i.test(name));
  const counters = lines.filter((line) => line !== firmware && /COUNT|CNT/i.test(line[0]));
  return {
    model: model || null,
    dpi: dpi ?? null,
    firmware: firmware?.[1] ?? null,
    counters: Object.fromEntries(counters),
    settings: Object.fromEntries(settings),
    other: Object.fromEntries(lines.filter((line) => line !== firmware && !counters.includes(line))),
    candidates: modelsNamedIn(model)
      .filter((each) => (dpi ?? each.dpi) === each.dpi)
      .map(({ id }) => id),
    notes: [],
  };
}

function linesOf(content: Bytes): Line[] {
  return [...content.matchAll(/^([^:\r\n]+):(.*)/gm)].map(([, name, value]) => [printable(name!), printable(value!)]);
}

function resolutionIn(text: string): Model["dpi"] | undefined {
  const digit = /(?<!\d)(?:203|30[05]|60[09])(?!\d)/.exec(text)?.[0][0];
  return ([203, 305, 609] as const).find((dpi) => String(dpi)[0] === digit);
}

/** The longest name wins, so "SATO CL4NX Plus 305dpi" names each CL4NX Plus, and no plain CL4NX. */
function modelsNamedIn(text: string): Model[] {
  const bare = (name: string): string => name.toUpperCase().replace(/[^A-Z\d]/g, "");
  const named = MODELS.filter((model) => !model.isGeneric && bare(text).includes(bare(printerName(model))));
  const longest = Math.max(...named.map((model) => printerName(model).length));
  return named.filter((model) => printerName(model).length === longest);
}
