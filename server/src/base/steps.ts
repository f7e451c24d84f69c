/** Long work, which yields wherever it can be paused. */
export type Steps<Result> = Generator<void, Result>;

export function finished<Result>(steps: Steps<Result>): Result {
  return new Task(() => steps).result();
}

/** Work that is done once, a little at a time or all at once, by whoever needs it. */
export class Task<Result> {
  private steps: Steps<Result> | undefined;
  private outcome: { readonly result: Result } | { readonly error: unknown } | undefined;

  constructor(private readonly start: () => Steps<Result>) {}

  /** `deadline` is a time by `performance.now()`. Says whether the work has ended, well or not. */
  runUntil(deadline: number): boolean {
    try {
      this.steps ??= this.start();
      while (!this.outcome && (deadline === Infinity || performance.now() < deadline)) {
        const step = this.steps.next();
        if (step.done) this.outcome = { result: step.value };
      }
    } catch (error) {
      this.outcome = { error };
    }
    return this.outcome !== undefined;
  }

  result(): Result {
    this.runUntil(Infinity);
    if ("error" in this.outcome!) throw this.outcome.error;
    return this.outcome!.result;
  }
}
