import { element, icon, iconButton } from "../dom";
import { ALIGNMENTS, type Alignment } from "../geometry/align";
import { alignSelection } from "../gestures";
import { act } from "../host";
import { stage, turnView, zoomStep, zoomTo } from "../stage/stage";
import { prefer, state, update, watch } from "../state";
import { menuButton, type MenuItem } from "./menu";
import { createStepper } from "./stepper";

const TOOLS = { text: "Text", barcode: "Barcode", qr: "QR Code", line: "Line", box: "Box", image: "Image…" };
const UNITS = { dots: "Dots", mm: "Millimetres", in: "Inches" };

export function createToolbar(): HTMLElement {
  const group = (...controls: HTMLElement[]): HTMLElement => element("div", { class: "group" }, ...controls);
  const percent = element("span", { id: "zoom" });
  const insert = menuButton("Insert", icon("add"), insertMenu);
  const align = menuButton("Align", icon("list-selection"), alignMenu);
  const turn = iconButton("redo", "Turn View (R)", turnView);
  watch(["viewport"], () => {
    const scale = state.zoom === "fit" ? (state.viewport?.scale ?? 1) : state.zoom;
    percent.textContent = `${Math.round(100 * scale)}%`;
  });
  watch(["selected"], () => (align.disabled = state.selected.length === 0));
  watch(["tool"], () => insert.classList.toggle("on", state.tool !== undefined));
  watch(["turns"], () => turn.classList.toggle("on", state.turns !== 0));

  return element(
    "header",
    { role: "group", "aria-label": "Preview tools" },
    group(insert, align),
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
    group(
      iconButton("export", "Export Label", () => act("export")),
      menuButton("Print", icon("send"), printMenu),
    ),
  );
}

function insertMenu(): MenuItem[][] {
  const choose = (tool: keyof typeof TOOLS): void => {
    update({ tool });
    stage.focus();
  };
  return [keysOf(TOOLS).map((tool) => ({ text: TOOLS[tool], run: () => choose(tool) }))];
}

function alignMenu(): MenuItem[][] {
  const target = state.selected.length === 1 ? " on Label" : "";
  const item = (name: Alignment): MenuItem => ({ text: `Align ${name}${target}`, run: () => alignSelection(name) });
  return ["x", "y"].map((axis) =>
    keysOf(ALIGNMENTS)
      .filter((name) => ALIGNMENTS[name].axis === axis)
      .map(item),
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
  const toggle = (text: string, key: "showsRulers" | "showsGrid" | "snaps"): MenuItem => ({
    text,
    isChecked: preferences[key],
    run: () => prefer({ [key]: !preferences[key] }),
  });
  return [
    [toggle("Rulers", "showsRulers"), toggle("Grid", "showsGrid"), toggle("Snap", "snaps")],
    keysOf(UNITS).map((unit) => ({
      text: UNITS[unit],
      isChoice: true,
      isChecked: preferences.unit === unit,
      run: () => prefer({ unit }),
    })),
    [
      ...(picture?.size.from === "job" ? [] : [{ text: "Label Size…", run: () => act("select-stock") }]),
      { text: "Show Pre-printed Stock…", run: () => act("select-underlay") },
      ...(underlay ? [{ text: "Hide Pre-printed Stock", run: () => act("remove-underlay") }] : []),
    ],
  ];
}

function printMenu(): MenuItem[][] {
  const { record = 0, recordCount = 0 } = state.picture ?? {};
  const sends =
    recordCount > 1
      ? [
          { text: `Send Record ${record} to Printer`, run: () => act("send-record") },
          { text: "Send Records to Printer…", run: () => act("send") },
        ]
      : [{ text: "Send to Printer", run: () => act("send") }];
  return [sends, [{ text: "Select Data File…", run: () => act("select-data") }]];
}

function keysOf<T extends object>(table: T): (keyof T)[] {
  return Object.keys(table) as (keyof T)[];
}
