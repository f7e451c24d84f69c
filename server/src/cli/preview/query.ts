import { Refusal } from "../../base/refusal";
import type { Download } from "../../messages/browser-preview";

/** Takes from a request what is of the right type, and nothing else. */
export function readQuery(json: string): Download {
  const { label, record, offset, job, variant, samples, format, isAll } = fieldsOf(parsed(json));
  const typed = Object.entries(fieldsOf(samples)).map(([name, value]) => [name, String(value)] as const);
  return {
    label: whole(label, 1),
    record: whole(record, 1),
    offset: whole(offset, 0),
    job: whole(job, 0),
    variant: whole(variant, 0),
    samples: Object.fromEntries(typed),
    format: format === "pdf" ? "pdf" : "png",
    isAll: isAll === true,
  };
}

function parsed(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    throw new Refusal("The request is not JSON.");
  }
}

function fieldsOf(value: unknown): Record<string, unknown> {
  return typeof value === "object" ? { ...value } : {};
}

function whole(value: unknown, least: number): number | undefined {
  return typeof value === "number" && Number.isSafeInteger(value) && value >= least ? value : undefined;
}
