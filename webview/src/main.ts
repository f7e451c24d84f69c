import "@vscode/codicons/dist/codicon.css";
import type { Picture, Span, ToPage } from "../../server/src/messages/preview";
import { createNotices } from "./controls/notices";
import { createStatusLine } from "./controls/status-line";
import { createToolbar } from "./controls/toolbar";
import { element } from "./dom";
import { fieldsAtCursors } from "./geometry/pick";
import { host } from "./host";
import { listenToKeys } from "./stage/keys";
import { listenToMouse } from "./stage/mouse";
import { createOverlay } from "./stage/overlay";
import { createPaper } from "./stage/paper";
import { createRulers } from "./stage/rulers";
import { layOutStage, scrollToSelection, sheet, stage } from "./stage/stage";
import { createTooltip } from "./stage/tooltip";
import { state, update, watch } from "./state";
import "./styles/controls.css";
import "./styles/stage.css";

sheet.append(createPaper(), ...createOverlay());
document.body.append(
  createToolbar(),
  element("main", {}, ...createRulers(), stage, createTooltip()),
  ...createNotices(),
  createStatusLine(),
);
layOutStage();
listenToMouse();
listenToKeys();

const turnsByUri = { ...host.getState()?.turns };
watch(["picture", "zoom", "turns"], () => {
  const { uri, picture, zoom, turns } = state;
  if (!picture) return;
  if (turns === 0) delete turnsByUri[uri];
  else turnsByUri[uri] = turns;
  host.setState({ subject: { uri, label: picture.label, record: picture.record }, zoom, turns: turnsByUri });
});
window.addEventListener("message", ({ data }: MessageEvent<ToPage>) => receive(data));
host.postMessage({ type: "ready" });

function receive(message: ToPage): void {
  const settled = { draft: undefined, isWaiting: false };
  switch (message.type) {
    case "picture": {
      const { uri, picture, cursors } = message;
      const selected = uri === state.uri ? stillSelected(picture) : [];
      const turns = turnsByUri[uri] ?? 0;
      update({ ...settled, uri, picture, turns, selected, hovered: undefined, failure: undefined });
      return cursors && followCursors(cursors);
    }
    case "cursors":
      return followCursors(message.cursors);
    case "failure":
      return update({ ...settled, picture: undefined, selected: [], hovered: undefined, failure: message.text });
    case "refusal":
      return update({ ...settled, refusal: message.text });
    case "underlay":
      return update({ underlay: message.image });
    case "preferences":
      return update({ preferences: { ...state.preferences, ...message.preferences } });
  }
}

/** Indexes name the same fields only while the label has the same fields. */
function stillSelected({ fields }: Picture): readonly number[] {
  const before = state.picture?.fields ?? [];
  const isSame = before.length === fields.length && before.every(({ name }, index) => name === fields[index]!.name);
  return isSame ? state.selected : [];
}

function followCursors(cursors: readonly Span[]): void {
  update({ selected: fieldsAtCursors(state.picture?.fields ?? [], cursors) });
  scrollToSelection();
}
