// Everything that the client, the server and the preview page say to each other. Plain data only.
import type { AuthoringRequests } from "./authoring";
import type { FileNotifications, FileRequests } from "./files";
import type { PreviewNotifications, PreviewRequests } from "./preview";
import type { PrinterNotifications, PrinterRequests } from "./printers";
import type { PrintingNotifications, PrintingRequests } from "./printing";
import type { ProgramRequests } from "./program-requests";
import type { ReviewRequests } from "./review";

/** What the client asks the server, by method: `{ params, result }`. */
export type Requests = AuthoringRequests &
  FileRequests &
  PreviewRequests &
  PrinterRequests &
  PrintingRequests &
  ProgramRequests &
  ReviewRequests;

/** What the server tells the client unasked, by method. */
export type Notifications = FileNotifications & PreviewNotifications & PrinterNotifications & PrintingNotifications;
