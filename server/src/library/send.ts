import { Refusal } from "../base/refusal";
import { finished } from "../base/steps";
import { counted } from "../messages/wording";
import { PrinterFailure } from "../transport/connections/connection";
import { readDestination } from "../transport/destination";
import { inspect } from "../transport/outgoing/inspect";
import { isSuccess, reportOf, send as sendParcel } from "../transport/send";
import { openedBehind } from "./open";
import { checkedOptions } from "./options";
import type * as Api from "./sbpl";

export const send: typeof Api.send = async (given, url, options) => {
  const {
    force,
    wait,
    signal = new AbortController().signal,
  } = checkedOptions(options, { force: ["boolean"], wait: ["boolean"], signal: ["object"] });
  const destination = readDestination({ url: String(url) });
  const { badValue, errorCount, parcel } = finished(inspect({ file: openedBehind(given).file }, destination));
  if (badValue) throw new Refusal(`${badValue} Nothing was sent.`, "bad-data");
  if (errorCount > 0 && !force)
    throw new Refusal(`The job has ${counted(errorCount, "error")}, so nothing was sent.`, "job-has-errors");
  const waiting = wait ? "always" : undefined;
  const outcome = await sendParcel(parcel(), destination, { title: "sbpl", force, wait: waiting, signal });
  const report = reportOf(outcome);
  if (!isSuccess(outcome, force)) throw Object.assign(new PrinterFailure(report.message), { report });
  return report;
};
