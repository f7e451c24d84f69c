import { LIMITS } from "../../base/limits";
import type { Field } from "../printer/field";
import type { Sheets } from "../printer/job";
import { fieldOnLabel } from "../printer/place";
import { reflowed } from "../printer/run-on";
import type { Size } from "../shape";

/** The size of a small label, and the gap between two. */
export type Grid = Size & { readonly gap: number };

export interface Design {
  readonly fields: readonly Field[];
  readonly count: number;
}

/** Small labels fill each sheet in rows, one design after another. Without both sizes, each gets a sheet. */
export function sheetsOf(designs: readonly Design[], grid: Grid | undefined, sheet: Size | undefined): Sheets {
  const fitting = (side: keyof Size): number =>
    grid && sheet ? Math.max(1, Math.floor((sheet[side] + grid.gap) / (grid[side] + grid.gap))) : 1;
  const across = fitting("width");
  const perSheet = across * fitting("height");
  const { width = 0, height = 0, gap = 0 } = grid ?? {};
  return {
    count: Math.ceil(designs.reduce((sum, { count }) => sum + count, 0) / perSheet),
    fieldsOn(index) {
      const placed: Field[] = [];
      let first = -index * perSheet;
      for (const { fields, count } of designs) {
        const end = Math.min(perSheet, first + count);
        for (let place = Math.max(0, first); place < end && placed.length < LIMITS.fieldsOnLabel; place++) {
          const [x, y] = [(place % across) * (width + gap), Math.floor(place / across) * (height + gap)];
          const own = reflowed(fields.map((field) => fieldOnLabel(field, place - first)));
          for (const field of own) placed.push(movedTo(field, x, y));
        }
        first += count;
      }
      return placed;
    },
  };
}

function movedTo(field: Field, x: number, y: number): Field {
  return { ...field, box: { ...field.box, x: field.box.x + x, y: field.box.y + y } };
}
