import { rule } from "../rule";

export const notStored = rule({
  code: "not-stored",
  severity: "warning",
  summary: "A recall of something that this file has not stored.",
  explanation:
    "The job recalls a graphic, an overlay, a format, a character or the last label, and no earlier job in the file stores it. That is fine if the printer already holds it. Otherwise nothing prints in its place, and some models stop with a memory error.",
});
