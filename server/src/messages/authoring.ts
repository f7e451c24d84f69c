import type { VersionedEdits } from "./files";

export type AuthoringRequests = {
  "sbpl/models": { params: Record<never, never>; result: ModelSummary[] };
  "sbpl/modelInUse": { params: { uri: string }; result: ModelSummary & { isFromHeader: boolean } };
  /** Changes the header if that names the model. Otherwise the setting decides, and is the client's to change. */
  "sbpl/changeHeaderModel": { params: { uri: string; model: string }; result: { isInHeader: boolean } };
  "sbpl/commonStocks": { params: { model: string }; result: { size: string; use: string }[] };
  /** The text of a first job. A size that the model cannot print is refused. */
  "sbpl/newLabel": { params: { model: string; size: string }; result: string };
  /** Corrects the counts of the commands that start in a span of the text. */
  "sbpl/recount": { params: { uri: string; start: number; end: number }; result: VersionedEdits };
  "sbpl/explanations": { params: Record<never, never>; result: Explanation[] };
};

export interface ModelSummary {
  readonly id: string;
  readonly description: string;
  readonly isGeneric?: boolean;
}

export interface Explanation {
  readonly code: string;
  readonly summary: string;
  readonly markdown: string;
}

/** What our own client adds to its capabilities, under `experimental`. */
export interface AuthoringCapabilities {
  /** It has the commands `sbpl.explainDiagnostic` and `sbpl.silenceDiagnostic`. */
  readonly sbplCommands?: boolean;
}
