import { editFor } from "../../editing/layout/gesture";
import { Refusal } from "../../language/refusal";
import { STALE_PICTURE } from "../../messages/preview";
import { answer, tell, type Feature } from "../feature";
import { pictureOf } from "./picture";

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
    return pictureOf(file.dataFile()?.records.length ? file : await workspace.checkedFile(subject.uri), subject);
  });
  answer(connection, "sbpl/layOut", async ({ uri, version, gesture }) => {
    const file = await workspace.file(uri);
    if (file.version !== version) throw new Refusal(STALE_PICTURE);
    return editFor(file.analysis(), gesture);
  });
  return {};
};
