import { commands, window, type ExtensionContext, type WebviewView } from "vscode";
import type { ReceivedJob } from "../../../server/src/messages/printers";

const VIEW_ID = "sbpl.virtualPrinterJobs";
export const SHOW_JOBS_COMMAND = "sbpl.showVirtualPrinter";
const PAUSE_MS = 250;

/** The virtual printer's jobs with their pictures, newest first. A click opens one. The page runs no script. */
export class JobsView {
  private view: WebviewView | undefined;
  private timer: NodeJS.Timeout | undefined;

  constructor(
    context: ExtensionContext,
    private readonly jobs: readonly ReceivedJob[],
  ) {
    const resolveWebviewView = (view: WebviewView): void => {
      this.view = view;
      view.webview.options = { enableCommandUris: [SHOW_JOBS_COMMAND], localResourceRoots: [] };
      view.onDidChangeVisibility(() => this.draw());
      view.onDidDispose(() => (this.view = undefined));
      this.draw();
    };
    context.subscriptions.push(window.registerWebviewViewProvider(VIEW_ID, { resolveWebviewView }));
  }

  async show(): Promise<void> {
    await commands.executeCommand(`${VIEW_ID}.focus`);
  }

  /** A burst of jobs is drawn a few times a second. */
  changed(): void {
    this.timer ??= setTimeout(() => {
      this.timer = undefined;
      this.draw();
    }, PAUSE_MS);
  }

  private draw(): void {
    if (this.view?.visible) this.view.webview.html = pageOf(this.jobs);
  }
}

const STYLE = `
  body { padding: 8px 12px; display: grid; grid-template-columns: repeat(auto-fill, minmax(170px, 1fr)); gap: 8px; align-items: start; }
  p { margin: 0; }
  a, a:hover { display: block; padding: 6px; color: inherit; text-decoration: none; border-radius: 4px; }
  a:hover { background: var(--vscode-list-hoverBackground); }
  span, p { color: var(--vscode-descriptionForeground); }
  img { display: block; margin-top: 4px; max-width: 100%; max-height: 200px; outline: 1px solid #8888; }`;

/** Nothing in it comes from a job's text: a summary is made of counts. */
function pageOf(jobs: readonly ReceivedJob[]): string {
  const entries = jobs.map(({ number, summary, picture }) => {
    const image = picture ? `<img alt="Its first label" src="data:image/png;base64,${picture}">` : "";
    return `<a href="command:${SHOW_JOBS_COMMAND}?${number}" title="Open job ${number}"><b>Job ${number}:</b> <span>${summary}</span>${image}</a>`;
  });
  return `<!DOCTYPE html><html lang="en"><head><meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
    <style>${STYLE}</style></head>
    <body id="jobs">${entries.join("") || "<p>Each job that the virtual printer takes is shown here.</p>"}</body></html>`;
}
