import type { Analysis } from "../../label/analysis";
import type { Size } from "../../label/shape";
import { darkness, printSpeed } from "../../language/commands/settings/print-quality";
import type { Model } from "../../language/models/model";
import { isTaken } from "../../language/parser/command";

const GAP_MM = 3;
const USUAL_SPEED = 4;

/** What the virtual printer's jobs have set, and how much it has printed. Its queries report these. */
export class SetUp {
  inchesPerSecond: number;
  darkness = 3;
  size: Size;
  fedDots = 0;

  constructor(private readonly model: Model) {
    this.inchesPerSecond = Math.min(USUAL_SPEED, Math.max(...Object.values(model.speeds)));
    this.size = { width: model.widthDots, height: model.lengthDots };
  }

  follow({ commands, printout }: Analysis): void {
    for (const command of commands) {
      const value = command.reading.args[0]?.value ?? 0;
      if (isTaken(command, printSpeed)) this.inchesPerSecond = this.model.speeds[value] ?? this.inchesPerSecond;
      if (isTaken(command, darkness)) this.darkness = value;
    }
    for (const { size } of printout.jobs) if (size.from === "job") this.size = size;
  }

  count(label: Size, labels: number): void {
    this.fedDots += labels * this.pitchOf(label);
  }

  millisecondsFor(label: Size, speed: number | "as-set"): number {
    return (1000 * this.pitchOf(label)) / this.model.dpi / (speed === "as-set" ? this.inchesPerSecond : speed);
  }

  /** From one label to the next, in dots. */
  pitchOf({ height }: Size): number {
    return height + GAP_MM * this.model.dotsPerMm;
  }
}
