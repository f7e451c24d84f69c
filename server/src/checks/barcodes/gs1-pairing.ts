import type { Gs1Contents, SymbolShape } from "../../label/barcodes/field/symbology";
import { identifierAt, type Identifier } from "../../label/barcodes/gs1/identifiers";
import type { Field } from "../../label/printer/field";
import type { Job } from "../../label/printer/job";
import { listed } from "../../messages/wording";
import type { Check, Verdict } from "../check";
import { isReplaced, isSample, judgingBarcodes } from "./neighbours";

export const gs1Pairing: Check = {
  code: "gs1-pairing",
  severity: "warning",
  summary: "A GS1 identifier lacks one that must go with it, or is with one that must not.",
  explanation:
    "GS1 judges all the barcodes on an item together: a lot (10) needs a GTIN, and a count (37) needs an SSCC (00) " +
    "and the contents' GTIN (02), never (01). This looks at the barcodes of one label, where an EAN, a UPC or an " +
    "ITF-14 serves as (01). If another label on the item has what is missing, switch it off for that line.",
  find: judgingBarcodes(pairing),
};

function pairing(barcode: Field, job: Job): Verdict | undefined {
  const own = contentsOf(barcode)?.identifiers?.map((digits) => identifierAt(digits)!);
  if (!own?.length) return undefined;
  const barcodes = job.drawn.filter(({ content, page }) => content.kind === "barcode" && page === barcode.page);
  const known = barcodes
    .filter((each) => contentsOf(each) && !isSample(each) && !isReplaced(each, job))
    .flatMap((each) => contentsOf(each) ?? []);
  const present = [...new Set(known.flatMap(({ identifiers = [] }) => identifiers))];
  // What is missing may come with a placeholder's value, with mended data, or with the job that recalls this one.
  const isWhole = !job.isStored && !barcodes.some(isSample) && known.every(({ identifiers }) => identifiers);
  const implied = known.some(({ isBareGtin }) => isBareGtin) ? ["01"] : [];
  return clash(own, present) ?? (isWhole ? lack(own, [...present, ...implied]) : undefined);
}

function clash(own: readonly Identifier[], present: readonly string[]): Verdict | undefined {
  for (const identifier of own) {
    const other = present.find((each) => each !== identifier.digits && identifier.excludes.some(matches(each)));
    if (!other) continue;
    const message =
      `GS1 identifier ${named(identifier)}, cannot be on one item with ${named(identifierAt(other)!)}. ` +
      `The label prints, but a GS1 system will reject it.`;
    return { message };
  }
  return undefined;
}

function lack(own: readonly Identifier[], present: readonly string[]): Verdict | undefined {
  const isPresent = (pattern: string): boolean => present.some((each) => matches(each)(pattern));
  const lonely = own.find(({ needs }) => needs.length > 0 && !needs.some((group) => group.every(isPresent)));
  if (!lonely) return undefined;
  const groups = lonely.needs.map((group) => group.map((digits) => `(${digits})`).join(" with "));
  const message =
    `GS1 identifier ${named(lonely)}, needs ${listed(groups, "or")}, which this label's barcodes lack. ` +
    `Unless another label on the item has it, a GS1 system will reject it.`;
  return { message };
}

/** In a pattern, `n` stands for any digit. */
function matches(digits: string): (pattern: string) => boolean {
  return (pattern) => digits.length === pattern.length && digits.startsWith(pattern.replace(/n+$/, ""));
}

function named({ digits, name }: Identifier): string {
  return `(${digits}), ${name}`;
}

function contentsOf({ shape }: Field): Gs1Contents | undefined {
  return (shape as SymbolShape).gs1;
}
