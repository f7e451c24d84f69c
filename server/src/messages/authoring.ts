export type AuthoringRequests = Record<never, never>;

/** What our own client adds to its capabilities, under `experimental`. */
export interface AuthoringCapabilities {
  /** It has the commands `sbpl.explainDiagnostic` and `sbpl.silenceDiagnostic`. */
  readonly sbplCommands?: boolean;
}
