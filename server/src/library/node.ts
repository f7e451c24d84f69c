import "../platform/node";

export { listModels as models } from "../core/models";
export { open } from "./open";
export { send } from "./send";
export { status } from "./status";
