import { mkdirSync, readdirSync, renameSync } from "node:fs";
import { join } from "node:path";
import { LIMITS } from "../../base/limits";
import { encodePng } from "../../label/export/png";
import type { Label } from "../../label/printer/labels";
import { renderLabel } from "../../label/printer/render";
import type { Model } from "../../language/models/model";
import { EMULATOR_LIMITS } from "../../transport/emulator/limits";
import { explained, writeOutput } from "../files";

/** Where the virtual printer's labels go. They are numbered on from those already there, and no job names a file. */
export class LabelFolder {
  private lastNumber = 0;
  private writtenLabels = 0;
  private writtenBytes = 0;

  constructor(
    private readonly path: string,
    private readonly model: Model,
    private readonly notice: (message: string) => void,
  ) {
    try {
      mkdirSync(path, { recursive: true });
      for (const name of readdirSync(path)) {
        this.lastNumber = Math.max(this.lastNumber, Number(/^label-(\d{1,12})\.png$/.exec(name)?.[1] ?? 0));
      }
    } catch (error) {
      throw explained(error, `Cannot write labels to ${path}`);
    }
  }

  /** Writes one of a job's labels, counted from 0, unless a limit is reached. */
  write(label: Label, index: number): boolean {
    const limit = this.limitAt(index);
    if (limit) {
      this.notice(limit);
      return false;
    }
    const png = encodePng(renderLabel(label), this.model.dotsPerMm);
    const path = join(this.path, `label-${String(++this.lastNumber).padStart(5, "0")}`);
    // Whoever watches the folder never sees half a picture.
    writeOutput(`${path}.part`, png);
    renameSync(`${path}.part`, `${path}.png`);
    this.writtenLabels++;
    this.writtenBytes += png.length;
    return true;
  }

  private limitAt(index: number): string | undefined {
    const { labelsOfJob, writtenBytes } = EMULATOR_LIMITS;
    if (index >= labelsOfJob) return `Only the first ${labelsOfJob} labels of a job are written.`;
    if (this.writtenLabels < LIMITS.exportedLabels && this.writtenBytes < writtenBytes) return undefined;
    return `No more labels are written: one run stops at ${LIMITS.exportedLabels} labels or ${writtenBytes >> 30} GiB.`;
  }
}
