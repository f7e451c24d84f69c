import { spanAt, type Span } from "../../base/span";
import type { Diagnostic } from "../../checks/diagnose";
import type { OpenedFile } from "../../core/opened-file";
import { isTemplate } from "../../language/parser/command";
import type { Concern } from "../../messages/printing";
import { counted, nameNumbers } from "../../messages/wording";
import { addNumber, countOf } from "./numbers";

const MOST_QUOTED = 3;

/** Finds the records that do not suit their template. A fault that it has whatever its values is not the data's. */
export class RecordFaults {
  /** The first value that its field cannot hold. That label would go out without the field, among many good ones. */
  badValue: string | undefined;
  private readonly fields: readonly Span[];
  /** The messages of the unfilled template, by their code and place. */
  private readonly own: ReadonlyMap<string, string>;
  private pending: Diagnostic[] = [];
  private readonly amiss: [number, number][] = [];
  /** The first warning of each kind. */
  private readonly samples = new Map<string, string>();

  constructor(filled: OpenedFile) {
    const template = filled.withWire(filled.document.wire);
    this.fields = [...template.passages()].flatMap(({ commands, wire }) =>
      commands.filter(isTemplate).map((command) => wire.map.toSource(command)),
    );
    this.own = new Map(
      template
        .fitted()
        .check()
        .diagnostics.map((each) => [keyOf(each), each.message]),
    );
  }

  hear(diagnostic: Diagnostic): void {
    const { severity, start, message } = diagnostic;
    if (severity !== "error" && severity !== "warning") return;
    const [own, isInField] = [this.own.get(keyOf(diagnostic)), spanAt(this.fields, start) !== undefined];
    if (own === undefined && isInField && severity === "error") this.badValue ??= message;
    // An unfilled field may have a like warning by chance, as where its placeholder's name is too long to fit.
    else if (own === undefined || (isInField && !message.endsWith(own))) this.pending.push(diagnostic);
  }

  /** What was heard since the last call is about this record. */
  blame(record: number): void {
    if (this.pending.length === 0) return;
    addNumber(this.amiss, record);
    for (const each of this.pending) {
      const message = each.record === undefined ? `Record ${record}: ${each.message}` : each.message;
      if (!this.samples.has(each.code)) this.samples.set(each.code, message);
    }
    this.pending = [];
  }

  concerns(): Concern[] {
    const count = countOf(this.amiss);
    if (count === 0) return [];
    const heading = `${counted(count, "record")} may print amiss: ${nameNumbers(this.amiss, "record")}.`;
    return [{ kind: "records", message: [heading, ...[...this.samples.values()].slice(0, MOST_QUOTED)].join("\n") }];
  }
}

function keyOf({ code, start }: Diagnostic): string {
  return `${code} ${start}`;
}
