const BAR_COLUMNS = 24;
const REDRAW_MS = 100;

/** One line on standard error that is redrawn, and only on a terminal. Quick work shows none. */
export class ProgressBar {
  private drawnAt = performance.now();
  private isShown = false;

  show(fraction: number, describe: () => string): void {
    if (!process.stderr.isTTY || performance.now() - this.drawnAt < REDRAW_MS) return;
    [this.drawnAt, this.isShown] = [performance.now(), true];
    const bar = "#".repeat(Math.floor(BAR_COLUMNS * fraction)).padEnd(BAR_COLUMNS, "-");
    // A line that wraps cannot be redrawn.
    process.stderr.write(`\r\x1b[K${`[${bar}] ${describe()}`.slice(0, (process.stderr.columns || 80) - 1)}`);
  }

  clear(): void {
    if (this.isShown) process.stderr.write("\r\x1b[K");
    this.isShown = false;
  }
}
