import type { Bytes } from "../../base/bytes";
import { lazy } from "../../base/cache";
import { refuseIfTooLarge } from "../../base/limits";
import { Refusal } from "../../base/refusal";
import type { Span } from "../../base/span";
import type { SourceEdit } from "../../checks/check";
import type { Diagnostic } from "../../checks/diagnose";
import { chosenSeverities } from "../../checks/severities";
import { applyEdits } from "../../checks/source-fix";
import { programDirectives, programHeaderEdit } from "../../language/programs/directives";
import { onlyEncodingIn } from "../../language/programs/evaluator/encodings";
import type { Samples } from "../../language/programs/evaluator/run";
import { withSamples, type ProgramJob } from "../../language/programs/jobs/find-jobs";
import { bytesOf, type JobBytes, type UsualEncoding } from "../../language/programs/jobs/job-bytes";
import { withTokensFilled } from "../../language/programs/jobs/samples";
import type { Sending } from "../../language/programs/jobs/sendings";
import { loadReader, type Reader } from "../../language/programs/readers";
import type { SbplDocument } from "../../language/source/document";
import { headerEntry } from "../../language/source/header";
import { mayHoldSbpl, type ProgramLanguage } from "../../messages/programs";
import { openFile } from "../open";
import { OpenedFile, type OpenOptions } from "../opened-file";
import { jobsIn } from "./jobs-in";
import { JobView, type ViewContext } from "./job-view";

/** The front door for a program. One with no sign of SBPL is not parsed, and loads no grammar. */
export async function openProgram(
  text: string,
  language: ProgramLanguage,
  options: OpenOptions = {},
): Promise<OpenedProgram> {
  refuseIfTooLarge(text.length, "The file is");
  return new OpenedProgram(text, language, options, mayHoldSbpl(text) ? await loadReader(language) : undefined);
}

/** A program, and the jobs that it builds. */
export class OpenedProgram {
  /** The program's text with its header comment, its model and its stock. It has no bytes of its own. */
  readonly document: SbplDocument;
  readonly jobs: readonly ProgramJob[];
  private readonly limitNotes: readonly Diagnostic[];
  private readonly context: ViewContext;
  private readonly usualEncoding: UsualEncoding;
  private readonly views = new Map<Sending, JobView>();
  private readonly plainBytes = new Map<Sending, JobBytes>();

  constructor(
    readonly text: string,
    readonly language: ProgramLanguage,
    readonly options: OpenOptions,
    private readonly reader: Reader | undefined,
  ) {
    ({ jobs: this.jobs, notes: this.limitNotes } = reader ? jobsIn(text, reader) : { jobs: [], notes: [] });
    const directives = this.jobs.length > 0 ? programDirectives(text) : [];
    const header = directives.map(({ kind, entries }) =>
      kind === "header"
        ? `// sbpl: ${entries.map(({ keySpan, valueSpan }) => text.slice(keySpan.start, valueSpan.end)).join(" ")}\n`
        : "",
    );
    const { document } = openFile({ text: header.join("") }, options);
    this.document = { ...document, source: { text }, directives, wire: { ...document.wire, notation: "raw" } };
    const isChosen =
      Boolean(options.overrides?.encoding ?? headerEntry(directives, "encoding")) || document.encoding !== "utf-8";
    const named = isChosen || this.jobs.length === 0 ? undefined : onlyEncodingIn(text);
    this.usualEncoding = { name: named ?? document.encoding, isKnown: isChosen || named !== undefined };
    this.context = {
      choices: { model: document.model.id, size: document.stock?.written },
      placeholderForms: options.placeholderForms,
      headerEdit: (key, value) => programHeaderEdit(text, language, key, value),
    };
  }

  /** The jobs that can be drawn. */
  wholeJobs(): ProgramJob[] {
    return this.jobs.filter(({ isPart }) => !isPart);
  }

  /** Those among them that do more than set the printer up. */
  readonly drawnJobs = lazy(() => {
    const drawn = this.wholeJobs().filter(({ variants }) =>
      variants.some(({ shape }) => shape.hasPosition || shape.hasQuantity),
    );
    return drawn.length > 0 ? drawn : this.wholeJobs();
  });

  /** The lines of its own function that build a job. */
  extentOf({ anchor, variants }: ProgramJob): Span {
    const last = variants.reduce((most, { lastSite }) => Math.max(most, lastSite), anchor);
    const end = this.text.indexOf("\n", last);
    return { start: this.text.lastIndexOf("\n", anchor) + 1, end: end < 0 ? this.text.length : end };
  }

  view(sending: Sending): JobView {
    if (!this.views.has(sending)) this.views.set(sending, this.viewOf(sending, this.bytesOf(sending)));
    return this.views.get(sending)!;
  }

  /** Undefined if the program does not build the job for these values. */
  viewWith(sending: Sending, samples: Samples): JobView | undefined {
    const filled = withSamples(sending, samples);
    return (
      filled &&
      this.viewOf(filled, bytesOf(withTokensFilled(filled, samples, this.options.placeholderForms), this.usualEncoding))
    );
  }

  /** A view that holds the character at an offset. */
  viewAt(offset: number): JobView | undefined {
    const holds = ({ text }: Sending): boolean => text.pieces.some(({ start, end }) => start <= offset && offset < end);
    const sending = this.jobs.flatMap(({ variants }) => variants).find(holds);
    return sending && this.view(sending);
  }

  /** A view with a literal that a character typed at an offset would join. */
  viewTypedIn(offset: number): JobView | undefined {
    const holds = ({ text }: Sending): boolean =>
      text.pieces.some(
        (piece) => piece.kind !== "hole" && piece.literal && piece.start <= offset && offset <= piece.end,
      );
    const sending = this.jobs.flatMap(({ variants }) => variants).find(holds);
    return sending && this.view(sending);
  }

  readonly diagnostics = lazy((): Diagnostic[] => {
    const ofHeader = this.document.directives.length === 0 ? [] : new OpenedFile(this.document, {}).check().diagnostics;
    return this.asChosen([
      ...this.jobs.flatMap((job) => this.diagnosticsOf(job)),
      ...ofHeader.filter(({ code }) => code === "bad-directive"),
      ...this.limitNotes,
    ]);
  });

  /** With the severities that the user chose, each once, and in order. */
  asChosen(found: readonly Diagnostic[]): Diagnostic[] {
    const chosen = chosenSeverities(this.document, this.options.severities ?? {});
    const distinct = new Map(found.map((each) => [`${each.code} ${each.start} ${each.message}`, each]));
    return [...distinct.values()]
      .flatMap((each) => {
        const severity = chosen(each.code, each.start) ?? each.severity;
        return severity === "off" ? [] : severity === each.severity ? [each] : [{ ...each, severity }];
      })
      .sort((a, b) => a.start - b.start);
  }

  withEdits(edits: readonly SourceEdit[]): OpenedProgram {
    return new OpenedProgram(applyEdits(this.text, edits), this.language, this.options, this.reader);
  }

  /** The program's edits for a gesture on a view's shadow. They are tried first: they must change that and nothing else. */
  gestureEdits(
    job: ProgramJob,
    view: JobView,
    shadowEdits: readonly SourceEdit[],
    viewIn: (program: OpenedProgram, job: ProgramJob) => JobView | undefined,
  ): SourceEdit[] {
    const edits = view.programEdits(shadowEdits);
    if (edits.length === 0)
      throw new Refusal("That is kept in a comment of a template, which a program's job does not have.");
    const edited = this.withEdits(edits);
    const plain = (bytes: Bytes | undefined): Bytes | undefined => bytes?.replace(/(?<=\x1b[HV])0+(?=\d)/g, "");
    const usual = (program: OpenedProgram, each: ProgramJob | undefined): Bytes | undefined =>
      each && program.bytesOf(each.variants[0]!).bytes;
    const holds = (each: ProgramJob, index: number): boolean => {
      const after = edited.jobs[index];
      if (each !== job) return each.isPart || usual(this, each) === usual(edited, after);
      return plain(after && viewIn(edited, after)?.job.bytes) === plain(view.bytesAfter(shadowEdits));
    };
    if (this.jobs.every(holds)) return edits;
    throw new Refusal(
      "The code that gives that also gives other fields, which would change with it. Change the code by hand.",
    );
  }

  /** A fault counts only if every variant that has its characters has it, since some variants may never happen. */
  private diagnosticsOf({ variants }: ProgramJob): Diagnostic[] {
    const views = variants.map((variant) => this.view(variant));
    const isShared = ({ code, start }: Diagnostic, own: JobView): boolean =>
      views.every(
        (view) =>
          view === own ||
          !view.job.sending.text.pieces.some((piece) => piece.start <= start && start < piece.end) ||
          view.diagnostics().some((other) => other.code === code && other.start === start),
      );
    const found = views.flatMap((view) =>
      view
        .diagnostics()
        .filter((each) => isShared(each, view))
        .map((each) => [view, each] as const),
    );
    return found
      .filter(
        ([view, each]) =>
          found.find(([, other]) => other.code === each.code && other.start === each.start)![0] === view,
      )
      .map(([, each]) => each);
  }

  private bytesOf(sending: Sending): JobBytes {
    if (!this.plainBytes.has(sending)) this.plainBytes.set(sending, bytesOf(sending, this.usualEncoding));
    return this.plainBytes.get(sending)!;
  }

  private viewOf(sending: Sending, job: JobBytes): JobView {
    return new JobView(
      job,
      this.jobsBefore(sending)
        .map((each) => this.bytesOf(each).bytes)
        .join(""),
      this.context,
    );
  }

  /** What a job inherits: the set-up sent before it or, failing that, the only set-up in the file. */
  private jobsBefore({ before, text, key, shape }: Sending): readonly Sending[] {
    const hasSize = ({ flat }: Sending["text"]): boolean => flat.includes("\x1bA1");
    if (before.length === 0) {
      const setUps = this.setUps().filter((each) => each.key !== key);
      return shape.hasQuantity && setUps.length <= 3 && setUps.filter((each) => hasSize(each.text)).length <= 1
        ? setUps
        : [];
    }
    const sized = hasSize(text) ? undefined : before.findLast((each) => hasSize(each.text));
    const repeated = /\x1b[C0](?:\x1b|\s)/.test(text.flat) ? before.at(-1) : undefined;
    return before.filter((each) => !each.shape.hasQuantity || each === sized || each === repeated).slice(-10);
  }

  private readonly setUps = lazy(() =>
    this.jobs
      .map(({ variants }) => variants[0]!)
      .filter(
        ({ shape, text }) =>
          shape.starts &&
          shape.ends &&
          !shape.hasQuantity &&
          (!shape.hasPosition || /\x1b(?:&|YS)/.test(text.flat)) &&
          !text.flat.includes("\ufffc"),
      ),
  );
}
