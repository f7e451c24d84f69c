import { Refusal } from "../../base/refusal";
import type { KeptFile } from "../../core/kept-file";
import { editFor, propertiesOf, textToCopy } from "../../editing/layout/gesture";
import { pictureOf } from "../../editing/preview/picture";
import { STALE_PICTURE, type Seen } from "../../messages/preview";
import { answer, tell, type Feature } from "../feature";
import { servePickers } from "./pickers";

export const servePreview: Feature = (connection, workspace) => {
  // Only a client that has asked for a picture is told of changes: others do not know the message.
  let isWatched = false;
  workspace.onChange((uri) => {
    if (isWatched) tell(connection, "sbpl/changed", { uri });
  });

  answer(connection, "sbpl/render", async (subject) => {
    isWatched = true;
    const file = await workspace.file(subject.uri);
    // A record's picture is checked by itself, and need not wait for the check of all the others.
    return pictureOf(file.dataFile()?.table.count ? file : await workspace.checkedFile(subject.uri), subject);
  });

  const fileAsSeen = async ({ uri, version }: Seen): Promise<KeptFile> => {
    const file = await workspace.file(uri);
    if (file.version !== version) throw new Refusal(STALE_PICTURE);
    return file.opened();
  };
  const openImage = servePickers(connection, workspace);
  answer(connection, "sbpl/layOut", async (params) => editFor(await fileAsSeen(params), params.gesture, openImage()));
  answer(connection, "sbpl/properties", async (params) => propertiesOf(await fileAsSeen(params), params));
  answer(connection, "sbpl/copyFields", async (params) => textToCopy(await fileAsSeen(params), params.fields));
  return {};
};
