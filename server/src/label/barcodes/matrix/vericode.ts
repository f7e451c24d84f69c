import { veriCode } from "../../../language/commands/barcodes/older-matrix";
import type { CommandOf } from "../../../language/parser/command";
import type { Symbology } from "../field/symbology";
import { sizeDetail, undrawnShape } from "./common/grid";

/** The symbol of a `VC`. The printer takes a cell size that is out of range as 1. */
export function veriCodeOf({ values }: CommandOf<typeof veriCode>): Symbology {
  const side = values.size;
  const dots = (given: number): number => (given > 10 ? 1 : given || 1);
  const cell = { width: dots(values["cell width"]), height: dots(values["cell height"]) };
  const grid = { columns: side, rows: side, cell, quietCells: 1, details: [sizeDetail(side, side)] };
  return {
    name: "VeriCode",
    example: "12345",
    mayBeEmpty: true,
    compose: (data, report) => undrawnShape({ ...grid, data }, "No open encoder makes VeriCode", report),
  };
}
