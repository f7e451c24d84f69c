// Preview Selection and Paste as SBPL: the job in a piece of code.
import type { Bytes } from "../../base/bytes";
import { refuseIfTooLarge } from "../../base/limits";
import type { Span } from "../../base/span";
import { unreadEscapesIn } from "../../checks/programs/unread-escape";
import { onlyEncodingIn } from "../../language/programs/evaluator/encodings";
import { Outline } from "../../language/programs/evaluator/outline";
import { guessLanguage, isUnquoted, looseOutline, sendingsInFragment } from "../../language/programs/fragment";
import { bytesOf, type JobBytes } from "../../language/programs/jobs/job-bytes";
import { notesOn } from "../../language/programs/jobs/notes";
import { loadReader } from "../../language/programs/readers";
import { programLanguageOf, type ProgramLanguage } from "../../messages/programs";
import { openProgram } from "./opened-program";

export interface ReadCode {
  readonly bytes: Bytes;
  readonly encoding: string;
  /** What is guessed, left out or amiss. */
  readonly notes: readonly string[];
}

/** `languageId` is VS Code's, or empty. In a whole program, a selection sees the constants and helpers outside it. */
export async function readCode(
  text: string,
  languageId: string,
  selection: Span = { start: 0, end: text.length },
): Promise<ReadCode> {
  refuseIfTooLarge(text.length, "The text is");
  const code = text.slice(selection.start, selection.end);
  const language = programLanguageOf("", languageId);
  let jobs = language ? await jobsIn(text, language, selection) : [];
  const guessed = isUnquoted(code) ? undefined : (language ?? (languageId === "" ? guessLanguage(code) : undefined));
  if (jobs.length === 0 && guessed) jobs = fragmentsIn(await outlineOf(code, guessed));
  if (
    jobs.length === 0 ||
    jobs.some(({ sending }) => sending.way.run.brokenAt && sending.way.run.outline.source !== text)
  ) {
    const loose = fragmentsIn(looseOutline(code, languageId));
    if (loose.length > 0) jobs = loose;
  }
  const notes = jobs.flatMap((job) => [...Array.from(unreadEscapesIn(job), ({ message }) => message), ...notesOn(job)]);
  return {
    bytes: jobs.map(({ bytes }) => bytes).join(""),
    encoding: jobs[0]?.encoding ?? "utf-8",
    notes: [...new Set(notes)],
  };
}

async function jobsIn(text: string, language: ProgramLanguage, { start, end }: Span): Promise<JobBytes[]> {
  const program = await openProgram(text, language);
  const isSelected = ({ job: { sending } }: { job: JobBytes }): boolean =>
    sending.text.pieces.some(
      (piece) => piece.kind === "characters" && /[^\0-\x1f]/.test(piece.text) && piece.start < end && start < piece.end,
    );
  return program
    .wholeJobs()
    .flatMap(({ variants }) => variants.map((variant) => program.view(variant)).find(isSelected)?.job ?? []);
}

async function outlineOf(code: string, language: ProgramLanguage): Promise<Outline> {
  const reader = await loadReader(language);
  const opening = language === "php" && !code.includes("<?") ? "<?php " : "";
  const source = `${opening}${code}${/^(?:php|csharp|java)$/.test(language) ? "\n;" : ""}`;
  return new Outline(source, reader.read(source), reader.dialect);
}

function fragmentsIn(outline: Outline): JobBytes[] {
  const name = onlyEncodingIn(outline.source);
  return sendingsInFragment(outline).map((sending) =>
    bytesOf(sending, { name: name ?? "utf-8", isKnown: name !== undefined }),
  );
}
