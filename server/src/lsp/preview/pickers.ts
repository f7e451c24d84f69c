import type { Connection } from "vscode-languageserver";
import { fromBase64, toBase64 } from "../../base/bytes";
import { Refusal } from "../../base/refusal";
import { symbologyOffers } from "../../editing/layout/new-fields";
import { encodePng } from "../../label/export/png";
import { decodePicture } from "../../label/graphics/import/decode-picture";
import { pictureToDots } from "../../label/graphics/import/picture-to-dots";
import type { Pixels } from "../../label/graphics/import/pixels";
import { answer } from "../feature";
import type { Workspace } from "../workspace";

/** A PNG needs a resolution, and the page goes by pixels. */
const ANY_DOTS_PER_MM = 8;

/** Serves the barcode picker and the image dialog. Gives the picture that the dialog is about. */
export function servePickers(connection: Connection, workspace: Workspace): () => Pixels | undefined {
  answer(connection, "sbpl/symbologies", async ({ uri }) =>
    symbologyOffers((await workspace.file(uri)).opened().all[0]!),
  );

  let picture: Pixels | undefined;
  answer(connection, "sbpl/openImage", ({ content }) => {
    picture = undefined;
    const { width, height } = (picture = decodePicture(fromBase64(content)));
    return { width, height };
  });
  answer(connection, "sbpl/imageDots", (options) => {
    if (!picture) throw new Refusal("Choose the picture again.");
    const black = pictureToDots(picture, options);
    return { width: black.width, height: black.height, png: toBase64(encodePng({ black }, ANY_DOTS_PER_MM)) };
  });
  return () => picture;
}
