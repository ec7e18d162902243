const DELAY_MS = 400;
const REDRAW_MS = 80;
const BAR_WIDTH = 24;
const CLEAR_LINE = '\r\x1b[K';

/** A status line on standard error. It appears only once a run has taken a while. */
export class Progress {
  private nextDraw = performance.now() + DELAY_MS;
  private isShown = false;

  constructor(private readonly isEnabled: boolean) {}

  bar(label: string, done: number, total: number): void {
    if (!this.isEnabled || performance.now() < this.nextDraw) return;
    const share = total > 0 ? done / total : 1;
    const bar = '#'.repeat(Math.round(share * BAR_WIDTH)).padEnd(BAR_WIDTH, '-');
    process.stderr.write(
      `${CLEAR_LINE}${`${label} [${bar}] ${Math.floor(share * 100)}%`.slice(0, (process.stderr.columns || 80) - 1)}`,
    );
    this.isShown = true;
    this.nextDraw = performance.now() + REDRAW_MS;
  }

  clear(): void {
    if (!this.isShown) return;
    process.stderr.write(CLEAR_LINE);
    this.isShown = false;
    this.nextDraw = performance.now() + DELAY_MS;
  }
}
