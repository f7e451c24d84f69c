import type { Bytes } from "../../base/bytes";
import { Cache, lazy } from "../../base/cache";
import { Refusal } from "../../base/refusal";
import { spanAt, type Span } from "../../base/span";
import { fromUtf8 } from "../../base/unicode";
import type { SourceEdit, SourceFinding, SourceFix } from "../../checks/check";
import type { Diagnostic } from "../../checks/diagnose";
import { countInCharacters, countsInCharactersIn } from "../../checks/programs/count-in-characters";
import { isTrusted } from "../../checks/programs/trust";
import { unreadEscape, unreadEscapesIn } from "../../checks/programs/unread-escape";
import { applyEdits } from "../../checks/source-fix";
import { unencodableText } from "../../checks/source/unencodable-text";
import type { Analysis } from "../../label/analysis";
import type { Rule } from "../../label/printer/rule";
import { changesBetween } from "../../language/programs/jobs/byte-changes";
import type { JobBytes } from "../../language/programs/jobs/job-bytes";
import { builtAt, byteAt, typedAt, writtenAt } from "../../language/programs/jobs/places";
import { respell, spelt } from "../../language/programs/jobs/respell";
import { compile } from "../../language/source/compile";
import { readDocument, type Choices, type SbplDocument } from "../../language/source/document";
import { headerEntry, type HeaderKey } from "../../language/source/header";
import type { KeptFile } from "../kept-file";
import { openFile, openToEdit } from "../open";
import { OpenedFile, type OpenOptions } from "../opened-file";
import { toReadable } from "../to-readable";

/** What a view needs of its program. */
export interface ViewContext {
  readonly choices: Choices;
  readonly placeholderForms: OpenOptions["placeholderForms"];
  headerEdit(key: HeaderKey, value: string): SourceEdit;
}

/** An edit leaves most of a program's jobs as they were. */
const shadows = new Cache<string, KeptFile>(400);
const LONGEST_KEPT = 20_000;

/**
 * One variant of a program's job. Its bytes, written out in the readable notation, are its shadow: an ordinary file on
 * which all the checks, pictures and editing aids work. The view maps their places and edits back to the program.
 */
export class JobView {
  private readonly opened: () => KeptFile;
  /** How many of the shadow's bytes are those of earlier jobs, whose settings this one inherits. */
  private readonly lead: number;

  constructor(
    readonly job: JobBytes,
    private readonly before: Bytes,
    private readonly context: ViewContext,
  ) {
    this.lead = before.length;
    const bytes = before + job.bytes;
    const options = {
      defaults: { ...context.choices, encoding: job.encoding },
      placeholderForms: context.placeholderForms,
    };
    const open = (): KeptFile => openToEdit({ text: readableFrom(bytes, options) }, options);
    this.opened = lazy(() =>
      bytes.length > LONGEST_KEPT ? open() : shadows.obtain(`${JSON.stringify(options)}${bytes}`, open),
    );
  }

  /** It is opened on first use, since a job's bytes and notes need none. */
  get shadow(): KeptFile {
    return this.opened();
  }

  /** Those of the earlier jobs in the shadow. */
  get labelsBefore(): number {
    return this.analyses()[0]?.labelsBefore ?? 0;
  }

  /** The job's own passages, without those of earlier jobs. */
  analyses(): Analysis[] {
    return this.shadow.all.filter(({ start, wire }) => start + wire.bytes.length > this.lead);
  }

  /** Where the job starts in the shadow's text. */
  get start(): number {
    const at = this.lead + Math.max(0, this.job.bytes.indexOf("\x1b"));
    return this.shadow.document.wire.map.toSource({ start: at, end: at + 1 }).start;
  }

  /** The program's very characters for a span of the shadow. */
  writtenAt(span: Span): Span {
    return writtenAt(this.job, this.inBytes(span));
  }

  /** The code that gives a span of the shadow, which may be a call of a helper. */
  builtAt(span: Span): Span {
    return builtAt(this.job, this.inBytes(span));
  }

  /** The shadow's text for the character at an offset of the program, if that is in this job. */
  inShadow(offset: number): Span | undefined {
    const at = byteAt(this.job, offset);
    return at === undefined
      ? undefined
      : this.shadow.document.wire.map.toSource({ start: this.lead + at, end: this.lead + at + 1 });
  }

  /** The shadow's command that holds an offset of it. */
  commandAt(offset: number): Span {
    const analysis = this.shadow.at(offset);
    const command = spanAt(analysis.commands, analysis.wire.map.toWire(offset));
    return command ? analysis.wire.map.toSource(command) : { start: offset, end: offset + 1 };
  }

  /** That command's characters in the program, if they lie round the cursor there. */
  commandWrittenAt(offset: number, cursor: number): Span {
    const { start, end } = this.writtenAt(this.commandAt(offset));
    return start <= cursor && cursor < end ? { start, end } : { start: cursor, end: cursor + 1 };
  }

  /** Where in the shadow a character would go that is typed at an offset of the program. */
  typedInShadow(offset: number): number | undefined {
    const at = typedAt(this.job, offset)?.at;
    return at
      ? this.shadow.document.wire.map.toSource({ start: this.lead + at - 1, end: this.lead + at }).end
      : undefined;
  }

  /** Text in the readable notation, for the literal at an offset. `start` is where it goes, unless it follows other new text. */
  speltAt(offset: number, readable: string, start = 0): string | undefined {
    const piece = typedAt(this.job, offset)?.piece;
    const { bytes } = compile({ text: `.${readable}` }, "readable", this.job.encoding);
    return piece && unlessRefused(() => spelt(this.job, piece, bytes.slice(1), start));
  }

  /** The job as a file of its own, with the set-up that it inherits. */
  asFile(): OpenedFile {
    const { document, options } = this.shadow;
    const setUps = this.shadow.all.filter(({ start, printout }) => start >= this.lead || printout.labelCount === 0);
    const bytes = setUps.map(({ wire }) => wire.bytes).join("");
    return new OpenedFile({ ...document, wire: { ...document.wire, bytes, notation: "raw" } }, options);
  }

  /** The job's bytes once the shadow is edited. */
  bytesAfter(edits: readonly SourceEdit[]): Bytes {
    const { bytes } = this.edited(edits).wire;
    if (!bytes.startsWith(this.before)) throw new Refusal("That is set by an earlier job. Change it there.");
    return bytes.slice(this.lead);
  }

  /** The edits of the program that do what these edits of the shadow do. It throws a `Refusal` if there are none. */
  programEdits(edits: readonly SourceEdit[]): SourceEdit[] {
    const { directives } = this.edited(edits);
    const header = (["model", "size"] as const).flatMap((key) => {
      const value = headerEntry(directives, key)?.value;
      return value && value !== headerEntry(this.shadow.document.directives, key)?.value
        ? [this.context.headerEdit(key, value)]
        : [];
    });
    const all = [
      ...header,
      ...changesBetween(this.job.bytes, this.bytesAfter(edits)).flatMap((change) => respell(this.job, change)),
    ];
    const ordered = [...new Map(all.map((edit) => [JSON.stringify(edit), edit])).values()].sort(
      (a, b) => a.start - b.start,
    );
    if (ordered.some((edit, index) => index > 0 && edit.start < ordered[index - 1]!.end)) {
      throw new Refusal("One place in the code gives several of those commands, so it cannot be edited for each.");
    }
    return ordered;
  }

  /** In the program's text, and only those that no gap or guess could explain. */
  readonly diagnostics = lazy((): Diagnostic[] => {
    const { job } = this;
    const slips = [...unreadEscapesIn(job)].map((finding) => asDiagnostic(unreadEscape, finding));
    if (slips.length > 0) return slips;
    const counts = [...countsInCharactersIn(job)].map((finding) => asDiagnostic(countInCharacters, finding));
    const isExplained = (code: string): boolean =>
      code === "wrong-count" && counts.some(({ severity }) => severity === "error");
    const lost = job.isEncodingKnown ? job.unencodable.filter(({ isCode }) => !isCode) : [];
    return [
      ...counts,
      ...lost.map(({ start, end, text, encoding = job.encoding }) =>
        asDiagnostic(unencodableText, {
          inSource: { start, end },
          message: `"${text}" cannot be written in ${encoding}, which the program sends. The printer would not get it.`,
        }),
      ),
      ...this.shadow
        .check()
        .diagnostics.filter((each) => this.trusts(each) && !isExplained(each.code))
        .map((each) => this.inProgram(each)),
    ];
  });

  trusts(diagnostic: Diagnostic): boolean {
    const at = this.inBytes(diagnostic);
    return at.start >= 0 && isTrusted(this.job, diagnostic.code, at);
  }

  private inProgram(diagnostic: Diagnostic): Diagnostic {
    const { code, severity, message } = diagnostic;
    const fixes = lazy(() => diagnostic.fixes.flatMap((fix) => this.fixFor(fix)));
    return {
      ...this.writtenAt(diagnostic),
      code,
      severity,
      message,
      get fixes() {
        return fixes();
      },
    };
  }

  private fixFor(fix: SourceFix): SourceFix[] {
    const sourceEdits = unlessRefused(() => this.programEdits(fix.sourceEdits));
    return sourceEdits?.length ? [{ ...fix, sourceEdits }] : [];
  }

  private edited(edits: readonly SourceEdit[]): SbplDocument {
    const { document, options } = this.shadow;
    return readDocument({ text: applyEdits(document.source.text, edits) }, options);
  }

  private inBytes({ start, end }: Span): Span {
    const { map } = this.shadow.document.wire;
    return { start: map.toWire(start) - this.lead, end: map.toWire(end) - this.lead };
  }
}

function unlessRefused<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

function readableFrom(bytes: Bytes, options: OpenOptions): string {
  const file = openFile({ text: "\x1b" }, options);
  const { wire } = readDocument({ text: fromUtf8(bytes), bytes }, { isLiteral: true });
  return toReadable(file.withWire(wire));
}

function asDiagnostic(
  { code, severity }: Rule,
  { inSource, message, fixes = [], ...finding }: SourceFinding,
): Diagnostic {
  return { ...inSource, code, severity: finding.severity ?? severity, message, fixes };
}
