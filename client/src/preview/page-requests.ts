import { commands, Uri, window, type ExtensionContext, type TextEditorSelectionChangeEvent } from "vscode";
import { STALE_PICTURE, type Action, type FromPage, type Span } from "../../../server/src/messages/preview";
import { changeSetting } from "../authoring/settings";
import { pickStock } from "../authoring/stock";
import type { Server } from "../server";
import { LayoutEdits } from "./layout-edits";
import type { PreviewPanel } from "./preview-panel";
import { cursorsOf, runInSource, selectSource } from "./source-editor";
import { Underlays } from "./underlay";

const PREFERENCES = "preview.preferences";

/** Does what the page asks. */
export class PageRequests {
  private readonly edits: LayoutEdits;
  private readonly underlays: Underlays;
  /** What touches the text runs in the order that it was asked for. */
  private queue = Promise.resolve();
  private revealed: Span | undefined;
  private isUndoing = false;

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
    if (["reveal", "gesture", "history"].includes(message.type)) this.queue = this.queue.then(run);
    else void run();
  }

  /** Whether the editor's cursor moved because of the page, which then keeps its own label and selection. */
  caused({ kind, textEditor }: TextEditorSelectionChangeEvent): boolean {
    if (this.isUndoing || (kind === undefined && this.preview.panel.active)) return true;
    const [cursor] = cursorsOf(textEditor);
    if (cursor?.start !== this.revealed?.start || cursor?.end !== this.revealed?.end) this.revealed = undefined;
    return this.revealed !== undefined;
  }

  sendUnderlay(): void {
    const { uri } = this.preview.subject;
    void this.underlays
      .imageFor(uri)
      .catch((error: Error) => void this.refuse(error))
      .then((image) => uri === this.preview.subject.uri && this.preview.post({ type: "underlay", image }));
  }

  private async handle(message: FromPage): Promise<void> {
    const { preview } = this;
    switch (message.type) {
      case "ready":
        preview.post({ type: "preferences", preferences: this.context.globalState.get(PREFERENCES, {}) });
        this.sendUnderlay();
        return preview.turnTo({});
      case "preferences":
        return this.context.globalState.update(PREFERENCES, message.preferences);
      case "turn-to":
        preview.leaveCursor();
        return preview.turnTo(
          message.record ? { record: message.record } : { label: message.label, offset: undefined },
        );
      case "reveal":
      case "gesture":
        return this.touchSource(message);
      case "history":
        this.isUndoing = true;
        return runInSource(await preview.document(), preview.panel, message.step).finally(
          () => (this.isUndoing = false),
        );
      case "insert-image":
        return this.runCommand("sbpl.insertImage", { ...message.at, job: preview.picture?.job?.start });
      case "action":
        return this.act(message.action);
    }
  }

  private async touchSource(message: Extract<FromPage, { type: "reveal" | "gesture" }>): Promise<void> {
    const { preview } = this;
    const document = await preview.document();
    if (message.seen.uri !== document.uri.toString()) throw new Error(STALE_PICTURE);
    preview.leaveCursor();
    if (message.type === "gesture") {
      const { edits, sample } = await this.edits.apply(
        document,
        message.seen.version,
        message.gesture,
        message.isBlind,
      );
      if (sample) await selectSource(document, preview.panel, [sample], true);
      else if (edits.length === 0) preview.turnTo({});
    } else if (message.seen.version === document.version) {
      this.revealed = message.spans[0];
      await selectSource(document, preview.panel, message.spans, message.focus ?? false);
    }
  }

  private async act(action: Action): Promise<void> {
    const { subject, picture } = this.preview;
    const record = picture?.record || undefined;
    switch (action) {
      case "send":
        return this.runCommand("sbpl.send");
      case "send-record":
        return this.runCommand("sbpl.send", { records: [record] });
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
    if (!size) return;
    const { edits } = await this.edits.apply(document, document.version, { kind: "stock", size });
    if (edits.length > 0) return;
    await changeSetting("labelSize", document.uri, () => size);
    void window.showInformationMessage(
      `A raw file cannot name its stock, so the sbpl.labelSize setting is now ${size}.`,
    );
  }

  private async runCommand(command: string, ...rest: unknown[]): Promise<void> {
    await commands.executeCommand(command, Uri.parse(this.preview.subject.uri), ...rest);
  }

  private refuse({ message }: Error): void {
    this.preview.post({ type: "refusal", text: message });
  }
}
