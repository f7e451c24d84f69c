import { element, icon, iconButton, keysOf } from "../dom";
import { act, isEditable } from "../host";
import { createRecordsButton } from "../records/records";
import { turnView, zoomStep, zoomTo } from "../stage/stage";
import { prefer, state, watch } from "../state";
import { alignMenu } from "./field-menu";
import { createInsertTools } from "./insert-tools";
import { menuButton, type MenuItem } from "./menu";
import { printMenu } from "./print-menu";
import { createStepper } from "./stepper";

const UNITS = { dots: "Dots", mm: "Millimetres", in: "Inches" };

export function createToolbar(): HTMLElement {
  const group = (...controls: HTMLElement[]): HTMLElement => element("div", { class: "group" }, ...controls);
  const percent = element("span", { id: "zoom" });
  const align = menuButton("Align", icon("list-selection"), alignMenu);
  align.id = "align";
  const turn = iconButton("sync", "Turn View (R)", turnView);
  watch(["viewport"], () => {
    const scale = state.zoom === "fit" ? (state.viewport?.scale ?? 1) : state.zoom;
    percent.textContent = `${Math.round(100 * scale)}%`;
  });
  watch(["selected"], () => (align.disabled = state.selected.length === 0));
  watch(["turns"], () => turn.classList.toggle("on", state.turns !== 0));

  return element(
    "header",
    { role: "group", "aria-label": "Preview tools" },
    ...(isEditable ? [group(...createInsertTools(), align)] : []),
    element(
      "div",
      { class: "group zooming" },
      iconButton("zoom-out", "Zoom Out (-)", () => zoomStep(-1)),
      menuButton("Zoom", percent, zoomMenu),
      iconButton("zoom-in", "Zoom In (+)", () => zoomStep(1)),
      iconButton("screen-full", "Fit to Pane (0)", () => zoomTo("fit")),
    ),
    group(turn, menuButton("View", icon("symbol-ruler"), viewMenu)),
    createStepper("label", ({ labelCount }) => labelCount),
    createStepper("record", ({ recordCount }) => recordCount),
    ...(isEditable ? [createRecordsButton()] : []),
    isEditable
      ? group(
          iconButton("export", "Export Label", () => act("export")),
          menuButton("Print", icon("send"), printMenu),
        )
      : group(),
  );
}

function zoomMenu(): MenuItem[][] {
  return [
    (["fit", 0.5, 1, 2, 4, 8] as const).map((zoom) => ({
      text: zoom === "fit" ? "Fit to Pane" : `${100 * zoom}%`,
      isChoice: true,
      isChecked: state.zoom === zoom,
      run: () => zoomTo(zoom),
    })),
  ];
}

function viewMenu(): MenuItem[][] {
  const { preferences, underlay, picture } = state;
  const toggle = (text: string, key: "showsRulers" | "showsGrid" | "showsProperties" | "snaps"): MenuItem => ({
    text,
    isChecked: preferences[key],
    run: () => prefer({ [key]: !preferences[key] }),
  });
  const guides = [toggle("Rulers", "showsRulers"), toggle("Grid", "showsGrid")];
  const units = keysOf(UNITS).map((unit) => ({
    text: UNITS[unit],
    isChoice: true,
    isChecked: preferences.unit === unit,
    run: () => prefer({ unit }),
  }));
  if (!isEditable) return [guides, units];
  return [
    [toggle("Properties", "showsProperties"), ...guides, toggle("Snap", "snaps")],
    units,
    [
      ...(picture?.size.from === "job" ? [] : [{ text: "Label Size…", run: () => act("select-stock") }]),
      { text: "Show Pre-printed Stock…", run: () => act("select-underlay") },
      ...(underlay ? [{ text: "Hide Pre-printed Stock", run: () => act("remove-underlay") }] : []),
    ],
  ];
}
