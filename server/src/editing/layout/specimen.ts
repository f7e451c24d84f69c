import { ESC, type Bytes } from "../../base/bytes";
import type { Job } from "../../label/printer/job";
import { runPrinter } from "../../label/run";
import type { Model } from "../../language/models/model";
import type { Stock } from "../../language/models/stock";
import { parse } from "../../language/parser/parse";

/** What a fresh printer makes of some commands. */
export function specimenOf(commands: Bytes, model: Model, stock?: Stock): Job {
  return runPrinter(parse(`${ESC}A${commands}${ESC}Z`, model).commands, { model, stock, clock: new Date(0) }).jobs[0]!;
}
