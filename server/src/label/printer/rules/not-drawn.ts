import { rule } from "../rule";

export const notDrawn = rule({
  code: "not-drawn",
  severity: "info",
  summary: "The preview cannot draw this as the printer will.",
  explanation:
    "The printer prints it, but no open encoder, font or source says exactly how. The preview shows a hatched box of its place and size, or the nearest thing that the message names. Make a test print.",
});
