// The table of a template's records. It holds only the rows that show, and asks for others as it scrolls.
import "../styles/records.css";
import type { RecordPage, RecordQuery } from "../../../server/src/messages/review";
import { counted } from "../../../server/src/messages/wording";
import { button, consume, element, iconButton } from "../dom";
import { clamp } from "../geometry/boxes";
import { host, listenToHost } from "../host";
import { prefer, state, watch } from "../state";
import { fillTable, ROW_HEIGHT, type TableActions } from "./table";

/** Browsers cannot make an element much taller. Past it, a pixel of scrolling is more than a pixel of rows. */
const TALLEST = 8e6;

export function createRecordsButton(): HTMLElement {
  const toggle = iconButton("table", "Records Table", () => prefer({ showsRecords: !state.preferences.showsRecords }));
  watch(["picture", "preferences"], () => {
    toggle.hidden = !state.picture?.recordCount;
    toggle.classList.toggle("on", isShown());
    toggle.ariaPressed = String(isShown());
  });
  return toggle;
}

export function createRecords(): HTMLElement {
  return new Records().root;
}

function isShown(): boolean {
  return Boolean(state.preferences.showsRecords && state.picture?.recordCount);
}

class Records implements TableActions {
  readonly ticked = new Set<number>();
  private page: RecordPage | undefined;
  /** The query that is being answered, and whether another must follow it. */
  private asked: RecordQuery | undefined;
  private isOutOfDate = false;
  private ticksAll: boolean | undefined;
  /** A row to show in the preview once it has come, among those that match. */
  private wanted: number | undefined;
  private first = 0;

  private readonly filter = element("input", { type: "search", placeholder: "Filter", "aria-label": "Filter records" });
  private readonly markedOnly = iconButton("warning", "Only Records with Problems", () => {
    this.markedOnly.ariaPressed = String(this.markedOnly.classList.toggle("on"));
    this.startAgain();
  });
  private readonly status = element("span", { id: "record-status", class: "faint" });
  private readonly clear = iconButton("clear-all", "Untick All", () => this.tick([...this.ticked], false));
  private readonly send = button({ class: "primary" }, () =>
    host.postMessage({ type: "send-records", records: [...this.ticked].sort((a, b) => a - b) }),
  );
  private readonly table = element("table", { role: "grid", "aria-label": "Records" });
  private readonly track = element("div", {}, this.table);
  private readonly scroller = element("div", { class: "scroller", tabindex: "0" }, this.track);
  readonly root = element(
    "section",
    { id: "records", "aria-label": "Records" },
    element("div", { class: "bar" }, this.filter, this.markedOnly, this.status, this.clear, this.send),
    this.scroller,
  );

  constructor() {
    this.markedOnly.ariaPressed = "false";
    this.filter.addEventListener("input", () => this.startAgain());
    this.scroller.addEventListener("scroll", () => this.ask());
    this.scroller.addEventListener("keydown", (event) => this.onKey(event) && consume(event));
    new ResizeObserver(() => this.ask()).observe(this.scroller);
    listenToHost((message) => message.type === "records" && this.receive(message.page));
    let record: number | undefined;
    watch(["picture", "preferences"], () => {
      this.root.hidden = !isShown();
      const isWhole = this.page && this.page.matching === this.page.total;
      if (isWhole && record !== state.picture?.record) this.scrollTo((state.picture?.record ?? 1) - 1);
      record = state.picture?.record;
      this.ask();
    });
  }

  show(record: number): void {
    host.postMessage({ type: "turn-to", record });
  }

  tick(numbers: readonly number[], isTicked: boolean): void {
    for (const number of numbers) this.ticked[isTicked ? "add" : "delete"](number);
    this.draw();
  }

  tickAll(isTicked: boolean): void {
    this.ticksAll = isTicked;
    this.ask();
  }

  private startAgain(): void {
    this.scroller.scrollTop = 0;
    this.ask();
  }

  /** One page is asked for at a time, and then the newest. */
  private ask(): void {
    this.isOutOfDate = true;
    if (this.asked || !isShown()) return;
    this.isOutOfDate = false;
    this.asked = {
      filter: this.filter.value,
      isMarkedOnly: this.markedOnly.classList.contains("on"),
      first: Math.round(this.scroller.scrollTop / this.pixelsForRow()),
      count: this.rowsThatFit(),
      listsAll: this.ticksAll !== undefined,
    };
    host.postMessage({ type: "list-records", query: this.asked });
  }

  private receive(page: RecordPage | string): void {
    const { asked } = this;
    this.asked = undefined;
    if (typeof page === "string") {
      this.status.textContent = this.status.title = page;
      if (this.isOutOfDate) this.ask();
      return;
    }
    // A tick is for a record's number, which in another version of the data may be another record.
    if (page.dataKey !== this.page?.dataKey) this.ticked.clear();
    const isSame = !page.all && asked?.first === this.first && rowsOf(page) === rowsOf(this.page);
    [this.page, this.first] = [page, asked?.first ?? 0];
    if (page.all) this.tick(page.all, this.ticksAll!);
    if (page.all) this.ticksAll = undefined;
    // Drawing the same rows again, as the check goes on, would swallow a click and close a tooltip.
    if (isSame) this.describe();
    else this.draw();
    const row = this.wanted === undefined ? undefined : page.rows[this.wanted - this.first];
    if (row) this.show(row.number);
    if (row) this.wanted = undefined;
    if (this.isOutOfDate || page.checked < page.total) this.ask();
  }

  private draw(): void {
    if (this.page) fillTable(this.table, this.page, this.first, this);
    this.describe();
  }

  private describe(): void {
    if (!this.page) return;
    const { total, matching, checked, marked } = this.page;
    const { size } = this.ticked;
    this.track.style.height = `${this.scroller.clientHeight + this.rowsOutOfSight() * this.pixelsForRow()}px`;
    for (const row of this.table.querySelectorAll<HTMLElement>("tbody tr")) {
      row.ariaSelected = String(Number(row.dataset.record) === state.picture?.record);
    }
    this.status.textContent = this.status.title = [
      matching === total ? counted(total, "record") : `${matching} of ${total}`,
      checked < total && `checking, ${Math.floor((100 * checked) / total)}%`,
      marked > 0 && `${marked} marked`,
    ]
      .filter(Boolean)
      .join(" · ");
    this.send.textContent = size > 0 ? `Send ${counted(size, "Record")}` : "Send Ticked";
    this.send.title = `Send the ticked records to ${state.printer ?? "a printer"}`;
    this.send.disabled = this.clear.disabled = size === 0;
  }

  /** Whether the key was one of ours. */
  private onKey({ key, target }: KeyboardEvent): boolean {
    const { page, first } = this;
    if (!page || target !== this.scroller) return false;
    const shown = page.rows.findIndex(({ number }) => number === state.picture?.record);
    const fit = this.rowsThatFit();
    if (key === " " && shown >= 0) this.tick([page.rows[shown]!.number], !this.ticked.has(page.rows[shown]!.number));
    const steps: Record<string, number> = {
      ArrowDown: 1,
      ArrowUp: -1,
      PageDown: fit,
      PageUp: -fit,
      End: Infinity,
      Home: -Infinity,
    };
    if (!(key in steps)) return key === " ";
    this.wanted = clamp((this.wanted ?? first + shown) + steps[key]!, 0, page.matching - 1);
    this.scrollTo(this.wanted);
    this.ask();
    return true;
  }

  private scrollTo(index: number): void {
    const first = clamp(this.first, index - this.rowsThatFit() + 1, index);
    if (first !== this.first) this.scroller.scrollTop = first * this.pixelsForRow();
  }

  private rowsThatFit(): number {
    return Math.max(1, Math.floor(this.scroller.clientHeight / ROW_HEIGHT) - 1);
  }

  private rowsOutOfSight(): number {
    return Math.max(0, (this.page?.matching ?? 0) - this.rowsThatFit());
  }

  private pixelsForRow(): number {
    return Math.min(ROW_HEIGHT, TALLEST / this.rowsOutOfSight());
  }
}

function rowsOf(page: RecordPage | undefined): string {
  return JSON.stringify([page?.dataKey, page?.rows]);
}
