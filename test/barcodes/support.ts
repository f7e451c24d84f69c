import { Bitmap } from "../../server/src/label/raster/bitmap";
import { fileOf, job, raw } from "../support/jobs";

/** A label that has room for any one symbol, with H,V at its middle. */
export const centred = (field, turns = 0, quantity = 1) => job(`␛A1V0830H0830␛%${turns}␛H0416␛V0416${field}`, quantity);

/** `DN` with its count. */
export const dn = (data) => `␛DN${String(data.length).padStart(4, "0")},${data}`;

/** The last field of a raw job, if it draws one. */
export function fieldOf(commands, model?, label = 1) {
  return fileOf(raw(job(`␛H0100␛V0100${commands}`, label)), model)
    .label(label)
    .fields.at(-1);
}

export const sizeOf = (commands, model?) => {
  const { width, height } = fieldOf(commands, model).shape;
  return [width, height];
};

export const factsOf = (commands, model?) => Object.fromEntries(fieldOf(commands, model).shape.details);

/** A field's dots alone, however large it is. */
export function symbolOf(commands, model?) {
  const { shape } = fieldOf(commands, model);
  const dots = new Bitmap(shape.width, shape.height);
  shape.paint(dots, 0, 0);
  return dots;
}

/** The widths of the bars and spaces along one row. */
export function runsOf(dots, y = 0) {
  const row = Array.from({ length: dots.width }, (_, x) => Number(dots.get(x, y))).join("");
  return row.match(/1+|0+/g).map((run) => run.length);
}

/** For each bar of a `BZ`, whether it reaches the top and whether the bottom: "10" is an upper bar. */
export function japanPostBars(data) {
  const dots = symbolOf(`␛BZ${data}`);
  const starts = Array.from({ length: dots.width }, (_, x) => x);
  const middle = dots.height >> 1;
  return starts
    .filter((x) => dots.get(x, middle) && (x === 0 || !dots.get(x - 1, middle)))
    .map((x) => `${Number(dots.get(x, 0))}${Number(dots.get(x, dots.height - 1))}`);
}
