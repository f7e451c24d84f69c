export type CodeLanguage = "csharp" | "java" | "python" | "javascript" | "php" | "vb";

/** How the user has chosen to see a program's job. */
export interface ProgramChoice {
  /** Both from 0. */
  readonly job?: number;
  readonly variant?: number;
  /** Values for its variables, by name. */
  readonly samples?: Readonly<Record<string, string>>;
}

/** What the preview offers for a program's job. */
export interface ProgramOffer {
  /** The line of each of the file's jobs, and which one is shown, from 0. */
  readonly jobs: readonly number[];
  readonly job: number;
  /** A few words for each variant. */
  readonly variants: readonly string[];
  readonly variant: number;
  /** The variables, each with the sample that was typed and the one from the data file. */
  readonly inputs: readonly { readonly name: string; readonly typed?: string; readonly fromData?: string }[];
}

export interface ProgramRequests {
  /**
   * The job in a piece of program: `selection` of `code`, or all of it. With `uri`, it is spelt in that document's
   * notation. `warning` tells what was guessed or is amiss.
   */
  "sbpl/fromCode": {
    params: { code: string; languageId: string; selection?: { start: number; end: number }; uri?: string };
    result: { text: string; warning?: string };
  };
  "sbpl/asCode": { params: { uri: string; language: CodeLanguage; start: number; end: number }; result: string };
  /** A picture follows, as after an edit. */
  "sbpl/chooseInProgram": { params: { uri: string; choice: ProgramChoice }; result: null };
  /** A program's job as a template: the one at `offset`, or else the one that the preview shows. */
  "sbpl/extract": { params: { uri: string; offset?: number }; result: string };
}
