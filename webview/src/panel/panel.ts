import type { PictureField } from "../../../server/src/messages/preview";
import { counted } from "../../../server/src/messages/wording";
import { consume, element, icon, iconButton } from "../dom";
import { hullOf } from "../geometry/boxes";
import { ZERO } from "../geometry/units";
import { deleteSelection, duplicateSelection, moveOf, rotateSelection, seenNow, send, setProperty } from "../gestures";
import { host } from "../host";
import { stage } from "../stage/stage";
import { selectedFields, state, watch } from "../state";
import { createRow, type Row, type Setting } from "./rows";

/** Shows and edits the selected field, or with nothing selected the label. */
export function createPanel(): HTMLElement {
  const title = element("h2");
  const actions = element(
    "div",
    { class: "group" },
    iconButton("refresh mirrored", "Rotate Left ([)", () => rotateSelection("left")),
    iconButton("refresh", "Rotate Right (])", () => rotateSelection("right")),
    iconButton("copy", "Duplicate", duplicateSelection),
    iconButton("trash", "Delete", () => {
      deleteSelection();
      stage.focus({ preventScroll: true });
    }),
  );
  const [grid, problems] = [element("div", { class: "rows" }), element("div", { class: "problems" })];
  const panel = element(
    "aside",
    { id: "properties", "aria-label": "Properties" },
    element("div", { class: "heading" }, title, actions),
    element("div", { class: "scrolling" }, grid, problems),
  );
  panel.addEventListener("keydown", (event) => {
    if (event.key !== "Escape") return;
    consume(event);
    stage.focus({ preventScroll: true });
  });

  watch(["picture", "selected"], inspect);
  watch(["picture", "preferences"], () => (panel.hidden = !state.picture || !state.preferences.showsProperties));
  let rows = new Map<string, Row>();
  watch(["inspection", "picture", "selected", "preferences", "refusal", "isWaiting"], () => {
    const fields = selectedFields();
    const settings = settingsOf(fields);
    // The rows of what was selected stay until the answer comes, so that the panel does not flicker.
    if (!settings || state.isWaiting) return;
    title.textContent = fields.length > 1 ? counted(fields.length, "field") : (fields[0]?.name ?? "Label");
    actions.hidden = fields.length === 0;
    rows = showRows(grid, rows, settings);
    problems.replaceChildren(
      ...(fields.length === 1 ? fields[0]!.diagnostics : []).map(({ severity, message }) =>
        element("p", { class: `note ${severity}` }, icon(severity), message),
      ),
    );
  });
  return panel;
}

let inspected = "";

function inspect(): void {
  const [field, another] = selectedFields();
  if (!state.picture || another) return;
  const subject = field ? { field: field.id } : { job: state.picture.job?.start };
  // The model is named because a change of the settings brings a new picture of the same text.
  const asked = JSON.stringify([seenNow(), subject, state.picture.model, state.picture.size]);
  if (inspected !== (inspected = asked)) host.postMessage({ type: "inspect", seen: seenNow(), ...subject });
}

/** Undefined until the properties of this selection in this picture have come. */
function settingsOf(fields: readonly PictureField[]): Setting[] | undefined {
  const { inspection, picture, uri } = state;
  if (fields.length > 1) return placeOf(fields);
  const isCurrent = inspection?.seen.uri === uri && inspection.seen.version === picture?.version;
  if (!isCurrent || inspection.field !== fields[0]?.id) return undefined;
  const own = inspection.properties.map((property): Setting => ({
    ...property,
    set: (value) => setProperty(inspection, property.key, value),
  }));
  return [...own, ...placeOf(fields)];
}

/** Where the fields' corner is, counted as on the rulers. */
function placeOf(fields: readonly PictureField[]): Setting[] {
  if (fields.length === 0 || fields.some(({ isDropped }) => isDropped)) return [];
  const [corner, seen] = [hullOf(fields.map(({ box }) => box)), seenNow()];
  const reaches = fields.flatMap(({ reach }) => (typeof reach === "string" ? [] : [reach]));
  const locked = fields.map(({ reach }) => reach).find((reach) => typeof reach === "string");
  const onAxis = (axis: "x" | "y", name: string, near: "left" | "top", far: "right" | "bottom"): Setting => {
    const value = corner[axis] - ZERO;
    return {
      kind: "number",
      key: `place ${axis}`,
      name,
      unit: "dots",
      value,
      least: value + (locked ? 0 : Math.max(...reaches.map((reach) => reach[near]))),
      most: value + (locked ? 0 : Math.min(...reaches.map((reach) => reach[far]))),
      locked,
      set: (wanted) => send(moveOf(fields, { x: 0, y: 0, [axis]: Number(wanted) - value }), seen),
    };
  };
  return [onAxis("x", "From left", "left", "right"), onAxis("y", "From top", "top", "bottom")];
}

function showRows(grid: HTMLElement, before: ReadonlyMap<string, Row>, settings: readonly Setting[]): Map<string, Row> {
  const rows = new Map<string, Row>();
  for (const setting of settings) {
    const id = `${setting.kind} ${setting.key}`;
    const row = before.get(id) ?? createRow(setting);
    rows.set(id, row);
    row.show(setting);
  }
  for (const [id, row] of before) if (!rows.has(id)) row.element.remove();
  // Moving a row would take the focus from it, so only those that are out of place are moved.
  [...rows.values()].forEach((row, index) => {
    if (grid.children[index] !== row.element) grid.insertBefore(row.element, grid.children[index] ?? null);
  });
  return rows;
}
