import fontPages from "#font-pages";
import { Refusal } from "../base/refusal";
import { useBrowser } from "../platform/browser";
import type * as Api from "./sbpl";

useBrowser(async (name) => (await fontPages[name]!()).default);

export { listModels as models } from "../core/models";
export { open } from "./open";
export const send: typeof Api.send = () => needsNode("send");
export const status: typeof Api.status = () => needsNode("status");

function needsNode(name: string): Promise<never> {
  return Promise.reject(
    new Refusal(`\`${name}\` needs Node: a browser cannot open a connection to a printer.`, "needs-node"),
  );
}
