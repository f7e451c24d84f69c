import { env, EventEmitter, window, workspace, type ExtensionContext, type Uri } from "vscode";
import { STATUS_PROTOCOLS, VIRTUAL_STATES, type VirtualState } from "../../../server/src/messages/printers";
import type { PrinterProfile } from "../../../server/src/messages/printing";
import { plainText, registerCommand } from "../documents";
import type { Server } from "../server";
import type { LastKnown } from "./last-known";
import { activeScope, isSame } from "./profiles";
import { registerReceivedJobs } from "./received-jobs";

export const VIRTUAL_NAME = "Virtual Printer";
const STOPPED: PrinterProfile = { name: VIRTUAL_NAME, url: "" };

/** The server's virtual printer. */
export class VirtualPrinter {
  /** There while it runs. */
  profile: PrinterProfile | undefined;
  private readonly changes = new EventEmitter<void>();
  readonly onDidChange = this.changes.event;
  private state: VirtualState | "paused" = "ready";
  private starting: Promise<PrinterProfile | undefined> | undefined;

  constructor(
    context: ExtensionContext,
    private readonly server: Server,
  ) {
    registerReceivedJobs(context, server);
    const log = window.createOutputChannel(`SBPL ${VIRTUAL_NAME}`, { log: true });
    context.subscriptions.push(
      log,
      server.listen("sbpl/virtualPrinterLog", ({ message }) => log.info(message)),
      server.listen("sbpl/virtualPrinterNotice", ({ message }) => {
        log.warn(message);
        void window.showWarningMessage(plainText(`${VIRTUAL_NAME}: ${message}`));
      }),
      server.listen("sbpl/virtualPrinterState", ({ state }) => this.become(this.profile, state)),
      // It lives in the server, so it ends when that does.
      server.client.onDidChangeState(() => this.become(undefined)),
    );
    registerCommand(context, "sbpl.startVirtualPrinter", () => this.announce());
    registerCommand(context, "sbpl.stopVirtualPrinter", () => this.stop());
    registerCommand(context, "sbpl.setVirtualPrinterState", (state?: unknown) => this.setState(state));
    registerCommand(context, "sbpl.showVirtualPrinterLog", async () => log.show());
  }

  /** What stands for it among the printers. While it is stopped, that has no URL. */
  get entry(): PrinterProfile {
    return this.profile ?? STOPPED;
  }

  /** It tells of each change, so this is never out of date. */
  get known(): LastKnown {
    const { profile, state } = this;
    if (!profile) return { words: "stopped", needsAttention: false, message: "A send to it starts it." };
    return {
      words: state.replace("-", " "),
      needsAttention: state !== "ready",
      message: `It plays the ${profile.model}.`,
    };
  }

  is(printer: PrinterProfile | undefined): boolean {
    return isSame(printer, this.entry);
  }

  /** Starts it, unless it runs, as the model of the document if that is SBPL. */
  async start(scope = activeScope()): Promise<PrinterProfile | undefined> {
    return this.profile ?? (this.starting ??= this.listen(scope).finally(() => (this.starting = undefined)));
  }

  private async listen(scope: Uri | undefined): Promise<PrinterProfile | undefined> {
    const settings = workspace.getConfiguration("sbpl", scope);
    const protocol = STATUS_PROTOCOLS.find((name) => name === settings.get("virtualPrinter.protocol"));
    const speed = Number(settings.get("virtualPrinter.speed"));
    const request = {
      model: settings.get("model", ""),
      uri: scope?.toString(),
      protocol,
      speed: speed > 0 ? speed : undefined,
    };
    const listenOn = (port: number): Promise<{ port: number; model: string }> =>
      this.server.ask("sbpl/startVirtualPrinter", { ...request, port });
    const started = await listenOn(settings.get("virtualPrinter.port", 9100)).catch(async (error: Error) => {
      if (!error.message.startsWith("Cannot listen")) throw error;
      const options = { modal: true, detail: error.message };
      const choice = await window.showWarningMessage("The virtual printer cannot start.", options, "Use a Free Port");
      return choice && listenOn(0);
    });
    if (!started) return undefined;
    const url = `tcp://127.0.0.1:${started.port}${protocol === "STATUS5" ? "?status=5" : ""}`;
    this.become({ name: VIRTUAL_NAME, url, model: started.model });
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
    this.become(undefined);
  }

  private async setState(given: unknown): Promise<void> {
    const items = VIRTUAL_STATES.map((state) => ({ label: state.replace("-", " "), state }));
    const options = { title: "Set Virtual Printer State", placeHolder: "Unless it is ready, jobs wait in its buffer." };
    const state = VIRTUAL_STATES.find((each) => each === given) ?? (await window.showQuickPick(items, options))?.state;
    if (state && (await this.start())) await this.server.ask("sbpl/setVirtualPrinterState", { state });
  }

  private become(profile: PrinterProfile | undefined, state: VirtualState | "paused" = "ready"): void {
    [this.profile, this.state] = [profile, state];
    this.changes.fire();
  }
}
