import { Refusal } from "../../../base/refusal";

/** A decoded picture: red, green, blue and alpha for each pixel, row by row. */
export interface Pixels {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8Array;
}

export const MOST_MEGAPIXELS = 40;

/** Called with the size that a header claims, before any memory is taken for it. */
export function refuseIfEnormous(width: number, height: number): void {
  if (width < 1 || height < 1) throw new Error("it has no pixels");
  if (width * height > MOST_MEGAPIXELS * 1e6) {
    throw new Refusal(
      `The picture is ${width} × ${height} pixels, and at most ${MOST_MEGAPIXELS} million can be read.`,
    );
  }
}
