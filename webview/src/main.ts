import "@vscode/codicons/dist/codicon.css";
import "./styles/controls.css";
import "./styles/dialogs.css";
import "./styles/panel.css";
import "./styles/stage.css";
import type { Picture, Span, ToPage } from "../../server/src/messages/preview";
import { openImageDialog, showImageDots } from "./controls/image-dialog";
import { createNotices } from "./controls/notices";
import { createProgramBar } from "./controls/program";
import { createStatusLine } from "./controls/status-line";
import { createToolbar } from "./controls/toolbar";
import { element } from "./dom";
import { fieldsAtCursors } from "./geometry/pick";
import { awaitsWords } from "./gestures";
import { host, isEditable, listenToHost } from "./host";
import { listenToKeys } from "./input/keys";
import { listenToMouse } from "./input/mouse";
import { createPanel } from "./panel/panel";
import { createRecords } from "./records/records";
import { createInPlaceEditor } from "./stage/in-place";
import { createOverlay } from "./stage/overlay";
import { createPaper } from "./stage/paper";
import { createRulers } from "./stage/rulers";
import { layOutStage, scrollToSelection, sheet, stage } from "./stage/stage";
import { createTooltip } from "./stage/tooltip";
import { state, update, watch } from "./state";

sheet.append(createPaper(), ...createOverlay(), ...(isEditable ? [createInPlaceEditor()] : []));
document.body.append(
  createToolbar(),
  createProgramBar(),
  element(
    "div",
    { id: "panes" },
    element(
      "div",
      { id: "view" },
      element("main", {}, ...createRulers(), stage, createTooltip()),
      ...createNotices(),
      ...(isEditable ? [createRecords()] : []),
    ),
    ...(isEditable ? [createPanel()] : []),
  ),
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
listenToHost(receive);
host.postMessage({ type: "ready" });

function receive(message: ToPage): void {
  const settled = { draft: undefined, isWaiting: false };
  switch (message.type) {
    case "picture": {
      const { uri, picture, cursors, added } = message;
      const selected = added ? indexesOf(picture, added) : uri === state.uri ? stillSelected(picture) : [];
      // New text or a new barcode is ready to be typed over. Its caption will follow.
      const isTyping = added ? awaitsWords() : state.isTyping && !state.isWaiting && selected.length === 1;
      const shown = { uri, picture, turns: turnsByUri[uri] ?? 0, hovered: undefined, failure: undefined };
      update({ ...settled, ...shown, selected: isTyping ? selected.slice(0, 1) : selected, isTyping });
      return cursors && followCursors(cursors);
    }
    case "properties":
      return update({ inspection: message });
    case "symbologies":
      return update({ symbologies: message.symbologies });
    case "image":
      return openImageDialog(message);
    case "image-dots":
      return showImageDots(message.dots);
    case "printer":
      return update({ printer: message.name });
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

function indexesOf({ fields }: Picture, ids: readonly number[]): number[] {
  return fields.flatMap(({ id }, index) => (ids.includes(id) ? [index] : []));
}

/** Indexes name the same fields after a gesture on them, and else only while the label has the same fields. */
function stillSelected({ fields }: Picture): readonly number[] {
  const before = state.picture?.fields ?? [];
  const isSame = before.length === fields.length && before.every(({ name }, index) => name === fields[index]!.name);
  return isSame || state.isWaiting ? state.selected.filter((index) => index < fields.length) : [];
}

function followCursors(cursors: readonly Span[]): void {
  update({ selected: fieldsAtCursors(state.picture?.fields ?? [], cursors) });
  scrollToSelection();
}
