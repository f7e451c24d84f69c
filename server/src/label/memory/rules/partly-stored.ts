import type { Model } from "../../../language/models/model";
import type { Command } from "../../../language/parser/command";
import type { Note } from "../../printer/field";
import { rule } from "../../printer/rule";
import type { Size } from "../../shape";

const partlyStored = rule({
  code: "partly-stored",
  severity: "warning",
  summary: "Something that an overlay or a format cannot hold.",
  explanation:
    "The overlay of `&` is at most 7 inches long on the CX200 and CX208, 6.3 inches on the CX212, and 9999 dots on the GT models. On the MB models a format holds no graphics, and the window of `&S` ends where the label of `A1` does. The preview leaves out what is not stored.",
});

export function overlayTooLong(at: Command, dots: number, most: number, { id }: Model): Note {
  const message = `These fields reach ${dots} dots down, but the ${id}'s overlay holds only ${most}. The rest is not stored.`;
  return { rule: partlyStored, at, message };
}

export function windowTooLarge(at: Command, window: Size, label: Size, { id }: Model): Note {
  const message = `This window is ${window.width} by ${window.height} dots, but the ${id} stores no more than the label (${label.width} by ${label.height}).`;
  return { rule: partlyStored, at, message };
}

export function graphicInFormat(at: Command, { id }: Model): Note {
  const message = `The ${id} cannot store a graphic as part of a format. Print it in the job that recalls the format instead.`;
  return { rule: partlyStored, at, message };
}
