import { setImmediate as letOthersRun } from "node:timers/promises";
import { lazy } from "../../base/cache";
import { refuseIfTooMuchData } from "../../base/limits";
import { Refusal } from "../../base/refusal";
import { countBefore } from "../../base/span";
import { Task } from "../../base/steps";
import type { Diagnostic } from "../../checks/diagnose";
import { dataDiagnostics, openData } from "../../core/data";
import { chosenLabels } from "../../core/export-labels";
import { kept } from "../../core/kept-file";
import { locate } from "../../core/located";
import type { OpenedFile } from "../../core/opened-file";
import type { OpenedProgram } from "../../core/programs/opened-program";
import { ProgramAsFile, templateOfInputs } from "../../core/programs/program-as-file";
import type { PicturedData } from "../../editing/preview/notices";
import { pictured, pictureOf } from "../../editing/preview/picture";
import { pictureInProgram, subjectInShadow } from "../../editing/preview/program-picture";
import { following, shownJob, type ShownJob } from "../../editing/preview/shown-job";
import { NO_RECORDS, type DataTable } from "../../language/data/table";
import type { Download, Problem, View } from "../../messages/browser-preview";
import { programLanguageOf } from "../../messages/programs";
import { programIn } from "../programs";
import { ownFiles, readTemplate, type JobFlags } from "../read-job";
import type { Inputs } from "./inputs";
import { isListed, type ChosenLabels, type Showable } from "./showable";

export interface SavedFile extends Showable {
  readonly data: PicturedData | undefined;
}

/** A job's file or a program as it is on the disk now. Its header comment's data fills it, as in an editor. */
export async function readSaved(path: string, flags: JobFlags, inputs: Inputs): Promise<SavedFile> {
  const content = await inputs.read(path);
  const language = programLanguageOf(path);
  const program = language && (await programIn(content, language, flags));
  const template = program ? templateOfInputs(program) : await readTemplate(path, flags, content);
  const dataPath = ownFiles(path, template, flags).data;
  const data = dataPath === undefined ? undefined : await readTable(dataPath, template, flags, inputs);

  const whole = program ? new ProgramAsFile(program) : kept(template);
  const filled = data?.table.count ? whole.filled(data.table.records()) : whole.fitted();
  const ofData = data ? dataDiagnostics({ remarks: data.table.remarks, problem: data.problem }, whole.document) : [];
  const saved = {
    data,
    problems: lazy(() => problemsOf(filled, ofData, inputs)),
    ...(program ? showingProgram(program, data) : showingJobs(whole, filled, data)),
  };
  return data?.table.count && flags.records !== undefined ? renumbered(saved, data.table) : saved;
}

async function readTable(path: string, template: OpenedFile, flags: JobFlags, inputs: Inputs): Promise<PicturedData> {
  const { header, headerRow, sheet, dataEncoding, records } = flags;
  try {
    const content = await inputs.read(path, refuseIfTooMuchData);
    return {
      table: openData(content, template.document, { header: headerRow ?? header, sheet, dataEncoding, records }),
    };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { table: NO_RECORDS, problem: error.message };
  }
}

/** The page counts the records that `--records` chose, and messages count those of the data file. */
function renumbered(saved: SavedFile, table: DataTable): SavedFile {
  const positionOf = (number: number): number =>
    1 + countBefore(table.count, (index) => table.record(index + 1).number, number);
  return {
    ...saved,
    picture(view) {
      const { picture } = saved.picture(view);
      const text = `This is record ${table.record(picture.record).number} of the data file.`;
      return { picture: { ...picture, notices: [...picture.notices, { severity: "info", text }] } };
    },
    problems: async () =>
      (await saved.problems()).map(({ view, ...problem }) => ({
        ...problem,
        view: { ...view, record: view?.record && positionOf(view.record) },
      })),
  };
}

type Views = Pick<Showable, "picture" | "labels">;

function showingJobs(template: OpenedFile, filled: OpenedFile, data: PicturedData | undefined): Views {
  const file = { ...pictured(kept(template)), dataFile: () => data };
  return {
    picture: (view) => ({ picture: pictureOf(file, view) }),
    labels(download) {
      if (data?.problem) throw new Refusal(data.problem);
      if (download.isAll || !data?.table.count) return labelsOf(filled, download);
      const record = data.table.record(Math.min(download.record ?? 1, data.table.count));
      return labelsOf(template.filled([record]), download);
    },
  };
}

function showingProgram(program: OpenedProgram, data: PicturedData | undefined): Views {
  const open = { program, dataFile: () => data, diagnostics: lazy(() => program.diagnostics()) };
  const jobOf = ({ job = 0, variant = 0, samples = {}, record = 1, offset }: View): ShownJob =>
    shownJob(open, following(program, { job, variant, samples, record }, offset));
  return {
    picture(wanted) {
      const shown = jobOf(wanted);
      const shadow = pictured(shown.view.shadow, (diagnostic) => shown.view.trusts(diagnostic));
      return { picture: pictureInProgram(pictureOf(shadow, subjectInShadow(shown.view, wanted.label)), open, shown) };
    },
    labels(download) {
      if (data?.problem) throw new Refusal(data.problem);
      const { view } = jobOf(download);
      const { label } = subjectInShadow(view, download.isAll ? 1 : download.label);
      const chosen = labelsOf(view.shadow, { ...download, label });
      return download.isAll ? { ...chosen, labels: [...chosen.labels].slice(label - 1) } : chosen;
    },
  };
}

function labelsOf(file: OpenedFile, { isAll, label = 1 }: Download): ChosenLabels {
  return { labels: chosenLabels(file, isAll ? "all" : label).labels, dotsPerMm: file.document.model.dotsPerMm };
}

const LONGEST_TURN_MS = 25;

/** Every record is checked. Pictures are drawn in the meantime, and the work is dropped if the file is saved again. */
async function problemsOf(file: OpenedFile, ofData: readonly Diagnostic[], inputs: Inputs): Promise<Problem[]> {
  const checking = new Task(() => file.checkInSteps());
  while (!checking.runUntil(performance.now() + LONGEST_TURN_MS)) {
    if (inputs.haveChanged()) throw new Refusal("The file has changed, and is being checked again.");
    await letOthersRun();
  }
  const listed = [...ofData, ...checking.result().diagnostics].filter(isListed);
  const places = locate(file.document.source.text, listed);
  return listed.map(({ severity, message, code, start, end, record }, index) => ({
    severity,
    message,
    code,
    place: `Line ${places[index]!.line}, column ${places[index]!.column}`,
    view: { offset: start, record },
    span: { start, end },
  }));
}
