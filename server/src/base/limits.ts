import { Refusal } from "./refusal";

/** What the product refuses or cuts short, so that no input can exhaust it. docs/limits.md lists them for users. */
export const LIMITS = {
  fileBytes: 64 * 1024 * 1024,
  dataBytes: 256 * 1024 * 1024,
  /** Once unpacked. */
  workbookBytes: 512 * 1024 * 1024,
  workbookRatio: 200,
  commands: 2_000_000,
  exportedLabels: 10_000,
  diagnostics: 1_000,
  rasterDots: 100_000_000,
  fieldsOnLabel: 20_000,
  recalledFields: 5_000_000,
} as const;

/** `subject` ends in its verb: "The file is". */
export function refuseIfTooLarge(bytes: number, subject: string): void {
  if (bytes > LIMITS.fileBytes)
    throw new Refusal(`${subject} over ${LIMITS.fileBytes >> 20} MiB, the most for one file.`, "limit-reached");
}

export function refuseIfTooMuchData(bytes: number, subject: string): void {
  if (bytes > LIMITS.dataBytes)
    throw new Refusal(`${subject} over ${LIMITS.dataBytes >> 20} MiB, the most for a data file.`);
}
