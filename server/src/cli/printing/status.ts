import { control } from "../../transport/control";
import { readDestination } from "../../transport/destination";
import { modelFromFlag } from "../read-job";
import { fail, visible } from "../terminal";
import { untilInterrupted } from "./interruption";

export interface StatusFlags {
  readonly to: string;
  readonly model?: string;
  readonly format: "text" | "json";
}

export async function showStatus(flags: StatusFlags): Promise<void> {
  const [destination, model] = [readDestination({ url: flags.to }), modelFromFlag(flags.model)];
  const { message, status } = await untilInterrupted((signal) => control("status", destination, model, { signal }));
  if (flags.format === "json") console.log(JSON.stringify({ ...(status ?? { state: null }), message }, null, 2));
  if (!status) return fail(message);
  if (flags.format === "text") console.log(visible(message));
  if (status.error) process.exitCode = 1;
}
