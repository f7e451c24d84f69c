import { icon, iconButton } from "../dom";
import { act } from "../host";
import { stage } from "../stage/stage";
import { state, update, watch, type Tool } from "../state";
import { menuButton, type MenuItem } from "./menu";
import { pickSymbology } from "./symbology-picker";

interface ToolEntry {
  readonly name: string;
  readonly icon: string;
  /** Missing for the barcode, whose kind is asked for. */
  readonly tool?: Tool;
  readonly asks?: boolean;
}

const TOOLS: readonly ToolEntry[] = [
  { name: "Text", icon: "text-size", tool: { kind: "text" } },
  { name: "Barcode", icon: "barcode", asks: true },
  { name: "QR Code", icon: "qr-code", tool: { kind: "barcode", symbology: "qr" } },
  { name: "Line", icon: "chrome-minimize", tool: { kind: "line" } },
  { name: "Box", icon: "chrome-maximize", tool: { kind: "box" } },
  { name: "Image", icon: "file-media", tool: { kind: "image" }, asks: true },
];

/** The Insert menu, and a button for each tool that can also be dragged onto the label. */
export function createInsertTools(): HTMLElement[] {
  const menu = menuButton("Insert", icon("add"), insertMenu);
  menu.id = "insert";
  watch(["tool"], () => menu.classList.toggle("on", state.tool !== undefined));
  const buttons = TOOLS.map((entry) => {
    const made = iconButton(entry.icon, `Insert ${entry.name}`, () => take(entry));
    made.classList.add("tool");
    made.addEventListener("pointerdown", ({ button }) => button === 0 && update({ tool: entry.tool }));
    watch(["tool"], () => made.classList.toggle("on", entry.tool !== undefined && state.tool === entry.tool));
    return made;
  });
  return [menu, ...buttons];
}

/** `place` uses the chosen tool at once. Without it, the next click does. */
export function insertMenu(place?: () => void): MenuItem[][] {
  const columns = (state.picture?.columns ?? []).map(({ name, placeholder }) => ({
    text: name,
    run: () => arm({ kind: "text", text: placeholder }, place),
  }));
  return [
    TOOLS.map((entry) => ({ text: entry.name + (entry.asks ? "…" : ""), run: () => take(entry, place) })),
    [
      columns.length > 0
        ? { text: "Column of the Data File", run: [columns] }
        : { text: "Select Data File…", run: () => act("select-data") },
    ],
  ];
}

function take({ tool }: ToolEntry, place?: () => void): void {
  if (tool) arm(tool, place);
  else pickSymbology((chosen) => arm(chosen, place));
}

function arm(tool: Tool, place?: () => void): void {
  update({ tool, refusal: undefined });
  stage.focus({ preventScroll: true });
  place?.();
}
