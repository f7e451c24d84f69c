// A thread that draws some of an export's labels. The main one writes them, and draws again any that failed here.
import "../../platform/node";
import { workerData, type MessagePort } from "node:worker_threads";
import { pngOf } from "../../core/export-labels";
import { openFile } from "../../core/open";
import { claimedLabels, type Drawn, type SharedWork } from "./shared-work";

const { source, options, records, claims, port } = workerData as SharedWork & { port: MessagePort };
const template = openFile(source, options);
const file = records ? template.filled(records) : template.fitted();
for (const [number, label] of claimedLabels(file, claims))
  port.postMessage({ number, png: pngOf(label, file) } satisfies Drawn);
