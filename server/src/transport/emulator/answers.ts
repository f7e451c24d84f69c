import { ETX, STX, type Bytes } from "../../base/bytes";
import type { Model } from "../../language/models/model";
import { headOpenCharacter, status4Prefix } from "../../language/models/status-protocols";
import type { StatusProtocol, VirtualState } from "../../messages/printers";
import { ACK, NAK } from "../connections/replies";
import { countedFrame } from "../queries/frames";

/** What the virtual printer tells of itself. */
export interface Condition {
  readonly state: VirtualState;
  /** It has jobs to print. */
  readonly isBusy: boolean;
  readonly isPaused: boolean;
  readonly buffer: "free" | "nearly-full" | "full";
  readonly labelsLeft: number;
  readonly jobId: Bytes;
  readonly jobName: Bytes;
}

/** Each error's status character, STATUS5 detail and DC2 number. */
const ERRORS: Partial<Record<VirtualState, { character: (model: Model) => string; detail: string; number: string }>> = {
  "head-open": { character: headOpenCharacter, detail: "C", number: "13" },
  "paper-end": { character: () => "c", detail: "D", number: "14" },
  "ribbon-end": { character: () => "d", detail: "E", number: "15" },
};

export function status3Answer(condition: Condition, model: Model): Bytes {
  return STX + status3Fields(condition, model) + ETX;
}

export function status4Answer(condition: Condition, model: Model): Bytes {
  return status4Prefix(model) + STX + status3Fields(condition, model) + field(condition.jobName, 16) + ETX;
}

/** `asked` is a job's number and what became of it. */
export function status5Answer(condition: Condition, asked: Bytes): Bytes {
  const { state, isBusy, isPaused, buffer, jobId } = condition;
  const error = ERRORS[state];
  const doing = state === "offline" ? "0" : isPaused ? "6" : isBusy ? "2" : "1";
  const pair = error ? `5${error.detail}` : doing + (buffer === "free" ? "0" : "2");
  return STX + asked + field(jobId, 5) + pair + countOf(condition) + ETX;
}

/** The reply to DC2 `PG`. */
export function dc2StatusAnswer(condition: Condition): Bytes {
  const { state, isBusy, isPaused, buffer } = condition;
  const error = ERRORS[state];
  const isOffline = state === "offline" || isPaused;
  const fields = {
    PS: error ? 5 : isOffline ? 4 : isBusy ? 3 : 0,
    RS: { free: 0, "nearly-full": 1, full: 2 }[buffer],
    RE: state === "ribbon-end" ? 2 : 0,
    PE: state === "paper-end" ? 2 : 0,
    EN: error?.number ?? (isOffline ? "01" : "00"),
    BT: 0,
    Q: countOf(condition),
  };
  return countedFrame(
    Object.entries(fields)
      .map(([name, value]) => name + value)
      .join(),
  );
}

/** ACK, or NAK from a printer in error. */
export function receiptAnswer({ state }: Condition, protocol: StatusProtocol, model: Model): Bytes {
  const prefix = protocol === "STATUS4" && status4Prefix(model) !== "" ? "\0\0\0\x01" : "";
  return prefix + (ERRORS[state] ? NAK : ACK);
}

/** "printing, 3 left", for the log. */
export function describeCondition({ state, isBusy, isPaused, labelsLeft }: Condition): string {
  const doing = state !== "ready" ? state.replace("-", " ") : isPaused ? "paused" : isBusy ? "printing" : "idle";
  return labelsLeft > 0 ? `${doing}, ${labelsLeft} left` : doing;
}

function status3Fields(condition: Condition, model: Model): Bytes {
  const { state, isBusy, isPaused, buffer, jobId } = condition;
  const row = state === "offline" ? "024" : isBusy ? "GIK" : "ACE";
  const character = ERRORS[state]?.character(model) ?? row[isPaused ? 2 : buffer === "free" ? 0 : 1]!;
  return field(jobId.slice(-2), 2) + character + countOf(condition);
}

function countOf({ labelsLeft }: Condition): Bytes {
  return String(Math.min(labelsLeft, 999_999)).padStart(6, "0");
}

function field(text: Bytes, width: number): Bytes {
  return text
    .replace(/[\0-\x1f]/g, " ")
    .slice(0, width)
    .padEnd(width);
}
