import type { Uri } from "vscode";
import { CAPTURE_SCHEME } from "../../../server/src/messages/files";

export function asCapture(file: Uri): Uri {
  return file.with({ scheme: CAPTURE_SCHEME });
}

export function fileBehind(uri: Uri): Uri {
  return uri.scheme === CAPTURE_SCHEME ? uri.with({ scheme: "file" }) : uri;
}
