/** Bad input, or input past a limit. Its message is for the user, and names the cause. */
export class Refusal extends Error {
  /** `code` is for programs that use the library, and never changes once released. */
  constructor(
    message: string,
    readonly code: RefusalCode = "bad-input",
  ) {
    super(message);
  }
}

export type RefusalCode =
  | "bad-input"
  | "bad-option"
  | "unknown-model"
  | "bad-data"
  | "no-such-label"
  | "limit-reached"
  | "job-has-errors"
  | "printer-failure"
  | "needs-node";
