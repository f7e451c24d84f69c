import { jobsOf, placed } from "../support/jobs";

export const fieldsOf = (content, model?) => jobsOf(content, model).flatMap(({ drawn }) => drawn);
export const textOf = (commands, model?) => fieldsOf(placed(commands), model).at(-1).shape.text;

/** The last field's width and height. */
export function sizeOf(commands, model?) {
  const { width, height } = fieldsOf(placed(commands), model).at(-1).box;
  return [width, height];
}

export function inkCount({ bits }) {
  return bits.reduce((sum, byte) => sum + byte.toString(2).replaceAll("0", "").length, 0);
}
