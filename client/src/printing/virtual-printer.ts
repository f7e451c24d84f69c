import {
  commands,
  env,
  StatusBarAlignment,
  ThemeColor,
  window,
  workspace,
  type ExtensionContext,
  type Uri,
} from "vscode";
import { VIRTUAL_STATES, type PrinterProfile, type VirtualState } from "../../../server/src/messages/printing";
import { plainText, registerCommand } from "../documents";
import type { Server } from "../server";
import { ReceivedJobs } from "./received-jobs";

export const VIRTUAL_NAME = "Virtual Printer";
const MENU_COMMAND = "sbpl.showVirtualPrinter";

/** The server's virtual printer, and its item in the status bar. */
export class VirtualPrinter {
  /** There while it runs. */
  profile: PrinterProfile | undefined;
  private starting: Promise<PrinterProfile | undefined> | undefined;
  private readonly item = window.createStatusBarItem("sbpl.virtualPrinter", StatusBarAlignment.Right);
  private readonly received: ReceivedJobs;

  constructor(
    context: ExtensionContext,
    private readonly server: Server,
  ) {
    this.received = new ReceivedJobs(context, server);
    this.item.name = `SBPL ${VIRTUAL_NAME}`;
    this.item.command = MENU_COMMAND;
    context.subscriptions.push(
      this.item,
      server.listen("sbpl/virtualPrinterNotice", ({ message }) => {
        void window.showWarningMessage(plainText(`${VIRTUAL_NAME}: ${message}`));
      }),
      // It lives in the server, so it ends when that does.
      server.client.onDidChangeState(() => this.forget()),
    );
    registerCommand(context, "sbpl.startVirtualPrinter", () => this.announce());
    registerCommand(context, "sbpl.stopVirtualPrinter", () => this.stop());
    registerCommand(context, "sbpl.setVirtualPrinterState", (state?: VirtualState) => this.setState(state));
    registerCommand(context, MENU_COMMAND, () => this.showMenu());
  }

  /** Starts it, unless it runs, as the model of the document if that is SBPL. */
  async start(scope = window.activeTextEditor?.document.uri): Promise<PrinterProfile | undefined> {
    return this.profile ?? (this.starting ??= this.listen(scope).finally(() => (this.starting = undefined)));
  }

  private async listen(scope: Uri | undefined): Promise<PrinterProfile | undefined> {
    const settings = workspace.getConfiguration("sbpl", scope);
    const listenOn = (port: number): Promise<{ port: number; model: string }> =>
      this.server.ask("sbpl/startVirtualPrinter", { port, model: settings.get("model", ""), uri: scope?.toString() });
    const started = await listenOn(settings.get("virtualPrinter.port", 9100)).catch(async ({ message }: Error) => {
      const options = { modal: true, detail: message };
      const choice = await window.showWarningMessage("The virtual printer cannot start.", options, "Use a Free Port");
      return choice && listenOn(0);
    });
    if (!started) return undefined;
    this.profile = { name: VIRTUAL_NAME, url: `tcp://127.0.0.1:${started.port}`, model: started.model };
    this.item.tooltip = `A virtual ${started.model} listens on ${this.profile.url}`;
    this.show("ready");
    return this.profile;
  }

  private async announce(): Promise<void> {
    const profile = await this.start();
    if (!profile) return;
    const message = `A virtual ${profile.model} printer listens on ${profile.url}. Each job that it takes opens here.`;
    void window
      .showInformationMessage(message, "Copy URL")
      .then((copy) => copy && env.clipboard.writeText(profile.url));
  }

  private async stop(): Promise<void> {
    await this.server.ask("sbpl/stopVirtualPrinter", {});
    this.forget();
  }

  private forget(): void {
    this.profile = undefined;
    this.item.hide();
  }

  private async setState(given?: VirtualState): Promise<void> {
    const items = VIRTUAL_STATES.map((state) => ({ label: state.replace("-", " "), state }));
    const options = { title: "Set Virtual Printer State", placeHolder: "Unless it is ready, jobs wait in its buffer." };
    const state = VIRTUAL_STATES.find((each) => each === given) ?? (await window.showQuickPick(items, options))?.state;
    if (!state || !(await this.start())) return;
    await this.server.ask("sbpl/setVirtualPrinterState", { state });
    this.show(state);
  }

  private show(state: VirtualState): void {
    const isReady = state === "ready";
    const address = this.profile?.url.replace("tcp://", "");
    this.item.text = `$(vm-running) ${address}${isReady ? "" : ` ${state.replace("-", " ")}`}`;
    this.item.backgroundColor = isReady ? undefined : new ThemeColor("statusBarItem.warningBackground");
    this.item.show();
  }

  private async showMenu(): Promise<void> {
    const items = [
      { label: "$(settings) Set State…", run: () => this.setState() },
      { label: "$(check) Select Printer…", run: () => commands.executeCommand("sbpl.selectPrinter") },
      { label: "$(debug-stop) Stop", run: () => this.stop() },
      ...this.received.items(),
    ];
    await (await window.showQuickPick(items, { title: VIRTUAL_NAME, matchOnDescription: true }))?.run();
  }
}
