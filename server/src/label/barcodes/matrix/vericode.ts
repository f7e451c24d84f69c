import { numberOf, type Command } from "../../../language/parser/command";
import type { Symbology } from "../symbology";
import { sizeDetail, undrawnShape } from "./grid";

/** The symbol of a `VC`. The printer takes a cell size that is out of range as 1. */
export function veriCodeOf(command: Command): Symbology {
  const side = numberOf(command, "size");
  const dots = (name: string): number => (numberOf(command, name) > 10 ? 1 : numberOf(command, name) || 1);
  const cell = { width: dots("cell width"), height: dots("cell height") };
  const grid = { columns: side, rows: side, cell, quietCells: 1, details: [sizeDetail(side, side)] };
  return {
    name: "VeriCode",
    example: "12345",
    mayBeEmpty: true,
    compose: (data, report) => undrawnShape({ ...grid, data }, "No open encoder makes VeriCode", report),
  };
}
