import { chapter, type Chapter } from "../../grammar/command-spec";
import * as linear from "./linear";
import * as matrix from "./matrix";
import * as olderMatrix from "./older-matrix";
import * as ratio from "./ratio";

export const barcodeChapters: readonly Chapter[] = [
  chapter("Barcodes", ratio, linear),
  chapter("2D symbols", matrix),
  chapter("2D symbols, older forms", olderMatrix),
];
