import { modelNamed } from "../core/open";
import { PrinterFailure } from "../transport/connections/connection";
import { control } from "../transport/control";
import { readDestination } from "../transport/destination";
import { checkedOptions } from "./options";
import type * as Api from "./sbpl";

export const status: typeof Api.status = async (url, options) => {
  const { model, signal = new AbortController().signal } = checkedOptions(options, {
    model: ["string"],
    signal: ["object"],
  });
  const { message, status } = await control("status", readDestination({ url: String(url) }), modelNamed(model), {
    signal,
  });
  if (!status) throw new PrinterFailure(message);
  return { ...status, message };
};
