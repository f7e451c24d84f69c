import type { TextDocument, WebviewPanel } from "vscode";
import type { Picture, Subject, ToPage } from "../../../server/src/messages/preview";

/** The preview, as the code that serves its page sees it. */
export interface PreviewPanel {
  readonly panel: WebviewPanel;
  readonly subject: Subject;
  /** The last that was sent to the page. */
  readonly picture: Picture | undefined;
  document(): Thenable<TextDocument>;
  /** Changes what is shown, and draws again. */
  turnTo(change: Omit<Subject, "uri">): void;
  /** The page keeps its own selection until the user next moves the editor's cursor. */
  leaveCursor(): void;
  post(message: ToPage): void;
  /** Gives the page the focus, and this message once it has its picture. */
  present(message: ToPage): void;
}
