import { setImmediate as breathe } from "node:timers/promises";
import type { Span } from "../../base/span";
import { Task, type Steps } from "../../base/steps";
import type { Selection } from "../../language/data/selection";
import type { Concern } from "../../messages/printing";
import type { Destination } from "../destination";
import { Concerns } from "./concerns";
import { Packing, type Cargo, type Parcel } from "./parcel";
import { RecordFaults } from "./record-faults";

export interface Inspection {
  readonly errorCount: number;
  /** Why a record does not fit its template. Nothing can force such a send. */
  readonly badValue: string | undefined;
  readonly concerns: readonly Concern[];
  /** The numbers of its records or jobs. */
  readonly numbers: Selection;
  /** It throws if the bytes cannot go this way. */
  parcel(): Parcel;
}

export interface InspectOptions {
  /** More labels than this are a concern. */
  readonly confirmAbove?: number;
  /** For a part of a file: checks of the source text see the whole, and count only if they touch what is sent. */
  readonly isSent?: (span: Span) => boolean;
  readonly onRecord?: () => void;
}

/** All that a send needs to know beforehand, in one pass, which also leaves the file's `check()` ready. */
export function* inspect(cargo: Cargo, destination: Destination, options: InspectOptions = {}): Steps<Inspection> {
  const { file } = cargo;
  const { confirmAbove = Infinity, isSent = () => true, onRecord } = options;
  const [packing, concerns] = [new Packing(cargo, destination), new Concerns(file.document)];
  const faults = file.records && new RecordFaults(file);
  const { labelCount, badData } = yield* file.checkInSteps({
    onDiagnostic(diagnostic) {
      if (!isSent(diagnostic)) return;
      concerns.hear(diagnostic);
      faults?.hear(diagnostic);
    },
    onRepeat: (diagnostic) => isSent(diagnostic) && faults?.hear(diagnostic),
    onAnalysis(analysis) {
      packing.take(analysis);
      concerns.take(analysis);
      faults?.blame(analysis.record!);
      if (analysis.isLast) onRecord?.();
    },
  });
  return {
    errorCount: concerns.errorCount,
    badValue: badData ?? faults?.badValue,
    concerns: [...(faults?.concerns() ?? []), ...concerns.finish(labelCount, confirmAbove)],
    numbers: packing.numbers,
    parcel: packing.finish(labelCount),
  };
}

const SLICE_MS = 20;

/** A large batch takes long to check, and other requests and Ctrl+C must get through meanwhile. */
export async function inSlices<T>(steps: Steps<T>, signal?: AbortSignal): Promise<T> {
  const task = new Task(() => steps);
  while (!task.runUntil(performance.now() + SLICE_MS)) await breathe(undefined, { signal });
  return task.result();
}
