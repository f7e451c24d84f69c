import { EventEmitter, type Disposable, type Uri } from "vscode";

interface Chooser {
  chosen(scope?: Uri): { readonly name: string } | undefined;
  onDidChange(listener: () => void): Disposable;
}

let chooser: Chooser | undefined;
const changes = new EventEmitter<void>();

export const onDidChangeTarget = changes.event;

/** The printer that a send of this document goes to. Undefined if the send would ask. */
export function targetName(uri: Uri): string | undefined {
  return chooser?.chosen(uri)?.name;
}

/** Lets whatever offers a send name its target, and know nothing else of printers. */
export function publishTarget(printers: Chooser): Disposable {
  chooser = printers;
  return printers.onDidChange(() => changes.fire());
}
