import {
  commands,
  Uri,
  workspace,
  type ExtensionContext,
  type TextDocument,
  type TextEditorSelectionChangeEvent,
} from "vscode";
import {
  STALE_PICTURE,
  type Action,
  type FromPage,
  type LayoutEdit,
  type Picture,
  type Seen,
  type Span,
} from "../../../server/src/messages/preview";
import { changePreferences, preferencesIn } from "../authoring/preferences";
import { pickStock } from "../authoring/stock";
import { targetName } from "../printing/target";
import type { Server } from "../server";
import { useClipboard } from "./field-clipboard";
import { chooseImage } from "./image-file";
import { LayoutEdits } from "./layout-edits";
import type { PreviewPanel } from "./preview-panel";
import { cursorsOf, runInSource, selectSource, showSource } from "./source-editor";
import { Underlays } from "./underlay";

const TOUCHES_TEXT: readonly FromPage["type"][] = ["reveal", "gesture", "copy", "cut", "paste", "history", "save"];

/** Does what the page asks. */
export class PageRequests {
  private readonly edits: LayoutEdits;
  private readonly underlays: Underlays;
  /** What touches the text runs in the order that it was asked for. */
  private queue = Promise.resolve();
  private revealed: Span | undefined;
  private isUndoing = false;
  private isTouchingText = false;

  constructor(
    private readonly preview: PreviewPanel,
    private readonly context: ExtensionContext,
    private readonly server: Server,
  ) {
    this.edits = new LayoutEdits(server);
    this.underlays = new Underlays(context.workspaceState);
  }

  take(message: FromPage): void {
    const run = (): Promise<void> => this.handle(message).catch((error: Error) => this.refuse(error));
    if (!TOUCHES_TEXT.includes(message.type)) return void run();
    this.queue = this.queue.then(async () => {
      this.isTouchingText = true;
      await run();
      this.isTouchingText = false;
    });
  }

  /** Whether the editor's cursor moved because of the page, which then keeps its own label and selection. */
  caused({ kind, textEditor }: TextEditorSelectionChangeEvent): boolean {
    // Just after a click, a key can reach the page before VS Code says that the panel is active.
    if (this.isUndoing || (kind === undefined && (this.isTouchingText || this.preview.panel.active))) return true;
    const [cursor] = cursorsOf(textEditor);
    if (cursor?.start !== this.revealed?.start || cursor?.end !== this.revealed?.end) this.revealed = undefined;
    return this.revealed !== undefined;
  }

  takeAdded({ uri, picture }: { uri: string; picture: Picture }): LayoutEdit["added"] {
    return this.edits.takeAdded(uri, picture.version);
  }

  /** All that the page needs besides its picture. */
  sendSurroundings(): void {
    this.preview.post({ type: "preferences", preferences: preferencesIn(this.context.globalState) });
    this.sendPrinter();
    this.sendUnderlay();
  }

  sendPrinter(): void {
    this.preview.post({ type: "printer", name: targetName(Uri.parse(this.preview.subject.uri)) });
  }

  private sendUnderlay(): void {
    const { uri } = this.preview.subject;
    void this.underlays
      .imageFor(uri)
      .catch((error: Error) => void this.refuse(error))
      .then((image) => uri === this.preview.subject.uri && this.preview.post({ type: "underlay", image }));
  }

  private async handle(message: FromPage): Promise<void> {
    const { preview, server } = this;
    switch (message.type) {
      case "ready":
        this.sendSurroundings();
        return preview.turnTo({});
      case "preferences":
        return changePreferences(this.context.globalState, message.preferences);
      case "turn-to":
        preview.leaveCursor();
        return preview.turnTo(
          message.record ? { record: message.record } : { label: message.label, offset: undefined },
        );
      case "reveal":
        return this.reveal(message);
      case "gesture": {
        const { seen, gesture, isBlind } = message;
        const hasEdited = await this.edits.apply(await this.touch(seen), seen.version, gesture, isBlind);
        return hasEdited ? undefined : preview.turnTo({});
      }
      case "copy":
      case "cut":
      case "paste":
        await this.touch(message.seen);
        return useClipboard(server, this.edits, message);
      case "choose-in-program":
        preview.leaveCursor();
        return void (await server.ask("sbpl/chooseInProgram", { uri: preview.subject.uri, choice: message.choice }));
      case "save":
        return this.save();
      case "inspect":
        return this.inspect(message);
      case "history":
        this.isUndoing = true;
        return runInSource(await preview.document(), preview.panel, message.step).finally(
          () => (this.isUndoing = false),
        );
      case "list-symbologies": {
        const symbologies = await server.ask("sbpl/symbologies", { uri: preview.subject.uri });
        return preview.post({ type: "symbologies", symbologies });
      }
      case "list-records": {
        const asked = server.ask("sbpl/records", { uri: preview.subject.uri, ...message.query });
        return preview.post({ type: "records", page: await asked.catch((error: Error) => error.message) });
      }
      case "send-records":
        return this.runCommand("sbpl.send", { records: message.records });
      case "choose-image": {
        const dialog = await chooseImage(server, message.at);
        return dialog && preview.present(dialog);
      }
      case "try-image": {
        const dots = await server.ask("sbpl/imageDots", message.options).catch((error: Error) => error.message);
        return preview.post({ type: "image-dots", dots });
      }
      case "action":
        return this.act(message.action);
    }
  }

  /** The document, for something that the page does to it. */
  private async touch({ uri }: Seen): Promise<TextDocument> {
    const document = await this.preview.document();
    if (uri !== document.uri.toString()) throw new Error(STALE_PICTURE);
    this.preview.leaveCursor();
    return document;
  }

  private async reveal({ seen, spans, focus = false }: Extract<FromPage, { type: "reveal" }>): Promise<void> {
    const document = await this.touch(seen);
    if (seen.version !== document.version) return;
    this.revealed = spans[0];
    await selectSource(document, this.preview.panel, spans, focus);
  }

  private async inspect({ seen, field, job }: Extract<FromPage, { type: "inspect" }>): Promise<void> {
    // If the text has changed, a new picture is on its way, and the page will ask again.
    const properties = await this.server.ask("sbpl/properties", { ...seen, field, job }).catch(() => undefined);
    if (properties) this.preview.post({ type: "properties", seen, field, job, properties });
  }

  private async save(): Promise<void> {
    const document = await this.preview.document();
    await showSource(document, this.preview.panel);
    await workspace.save(document.uri);
  }

  private async act(action: Action): Promise<void> {
    const { subject, picture } = this.preview;
    const record = picture?.record || undefined;
    switch (action) {
      case "send":
        return this.runCommand("sbpl.send");
      case "send-record":
        return this.runCommand("sbpl.send", { records: [record] });
      case "send-copies":
        return this.runCommand("sbpl.sendCopies", picture?.job?.start, record && { records: [record] });
      case "send-test-copy":
        return this.runCommand("sbpl.sendTestCopy", picture?.job?.start, record && { records: [record] });
      case "select-printer":
        return this.runCommand("sbpl.selectPrinter");
      case "export":
        return this.runCommand("sbpl.exportLabel", { label: picture?.label, record });
      case "select-data":
        return this.runCommand("sbpl.selectDataFile");
      case "select-stock":
        return this.selectStock();
      case "select-underlay":
        await this.underlays.choose(subject.uri);
        return this.sendUnderlay();
      case "remove-underlay":
        await this.underlays.remove(subject.uri);
        return this.sendUnderlay();
      case "show-problems":
        return commands.executeCommand("workbench.actions.view.problems");
    }
  }

  private async selectStock(): Promise<void> {
    const document = await this.preview.document();
    const { id } = await this.server.ask("sbpl/modelInUse", { uri: document.uri.toString() });
    const size = await pickStock(this.server, id, "Label Size");
    if (size) await this.edits.apply(document, document.version, { kind: "stock", size });
  }

  private async runCommand(command: string, ...rest: unknown[]): Promise<void> {
    await commands.executeCommand(command, Uri.parse(this.preview.subject.uri), ...rest);
  }

  private refuse({ message }: Error): void {
    this.preview.post({ type: "refusal", text: message });
  }
}
