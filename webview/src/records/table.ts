import type { RecordPage, RecordRow } from "../../../server/src/messages/review";
import { element, icon } from "../dom";
import { clamp } from "../geometry/boxes";

/** As in records.css, and in VS Code's own lists. */
export const ROW_HEIGHT = 22;

export interface TableActions {
  readonly ticked: ReadonlySet<number>;
  show(record: number): void;
  tick(numbers: readonly number[], isTicked: boolean): void;
  /** All that match the filter, whether they show or not. */
  tickAll(isTicked: boolean): void;
}

/** Columns only grow, so that they hold still as the rows go by. */
let widths = { dataKey: "", characters: [] as number[] };

export function fillTable(table: HTMLTableElement, page: RecordPage, first: number, actions: TableActions): void {
  const { names, rows, dataKey, total, matching } = page;
  const before = widths.dataKey === dataKey ? widths.characters : [];
  const longest = (name: string, column: number): number =>
    Math.max(before[column] ?? 0, name.length, ...rows.map(({ values }) => values[column]!.length));
  widths = { dataKey, characters: names.map((name, column) => clamp(longest(name, column), 3, 36)) };

  const isAll = rows.length > 0 && rows.every(({ number }) => actions.ticked.has(number));
  const heads = [
    head(
      element("th", { class: "tick" }, tickBox("Tick all that match", isAll, actions.tickAll.bind(actions))),
      "32px",
    ),
    head(element("th", { class: "number" }, "#"), `${String(total).length + 2}ch`),
    head(element("th", { "aria-label": "Problems" }), "24px"),
    ...names.map((name, column) => head(element("th", { title: name }, name), `${widths.characters[column]! + 3}ch`)),
    element("th", { class: "rest" }),
  ];
  const hadFocus = table.contains(document.activeElement);
  table.ariaRowCount = String(matching + 1);
  table.replaceChildren(
    element("thead", {}, element("tr", {}, ...heads)),
    element("tbody", {}, ...rows.map((row, index) => rowOf(row, first + index, actions))),
  );
  if (hadFocus) table.closest<HTMLElement>("[tabindex]")?.focus();
}

function head(cell: HTMLElement, width: string): HTMLElement {
  cell.style.width = width;
  return cell;
}

function rowOf({ number, values, mark }: RecordRow, index: number, actions: TableActions): HTMLElement {
  const box = tickBox(`Record ${number}`, actions.ticked.has(number), (isTicked) => actions.tick([number], isTicked));
  box.tabIndex = -1;
  const said = mark?.messages.join("\n") ?? "";
  const row = element(
    "tr",
    { "data-record": `${number}`, "aria-rowindex": `${index + 2}` },
    element("td", { class: "tick" }, box),
    element("td", { class: "number" }, `${number}`),
    mark
      ? element("td", { class: `flag ${mark.severity}`, title: said, "aria-label": said }, icon(mark.severity))
      : element("td"),
    ...values.map((value) => element("td", { title: value }, value)),
    element("td"),
  );
  row.addEventListener("click", ({ target }) => target !== box && actions.show(number));
  return row;
}

function tickBox(name: string, isTicked: boolean, onChange: (isTicked: boolean) => void): HTMLInputElement {
  const box = element("input", { type: "checkbox", "aria-label": name });
  box.checked = isTicked;
  box.addEventListener("change", () => onChange(box.checked));
  return box;
}
