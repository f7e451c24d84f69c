import { TextDocument } from "vscode-languageserver-textdocument";
import { lazy } from "../../base/cache";
import type { Diagnostic } from "../../checks/diagnose";
import { dataDiagnostics } from "../../core/data";
import type { JobView } from "../../core/programs/job-view";
import { openProgram, type OpenedProgram } from "../../core/programs/opened-program";
import { templateOfInputs } from "../../core/programs/program-as-file";
import { headerEntry } from "../../language/source/header";
import type { DataFile } from "../data-file";
import { OpenFile } from "../open-file";
import type { Workspace } from "../workspace";

/** One version of an open program. Its `file` has its text, its positions and its settings. */
export interface OpenProgram {
  readonly file: OpenFile;
  readonly program: OpenedProgram;
  dataFile(): DataFile | undefined;
  diagnostics(): Diagnostic[];
}

const opened = new WeakMap<OpenFile, Promise<OpenProgram>>();

/** The newest version. Use it before awaiting anything else. */
export async function programAt(workspace: Workspace, uri: string): Promise<OpenProgram> {
  for (;;) {
    const file = await workspace.newest(uri);
    if (!opened.has(file)) opened.set(file, read(file, workspace));
    const program = await opened.get(file)!;
    // The text may change while a grammar loads.
    if (file === (await workspace.newest(uri))) return program;
  }
}

async function read(file: OpenFile, workspace: Workspace): Promise<OpenProgram> {
  const {
    model,
    labelSize: size,
    encoding,
    placeholders: placeholderForms,
    diagnostics: severities,
    programs,
  } = file.settings;
  const options = { defaults: { model, size, encoding }, placeholderForms, severities };
  const program = await openProgram(
    programs ? file.textDocument.getText() : "",
    workspace.programLanguage(file.uri)!,
    options,
  );
  const dataFile = lazy(() =>
    program.jobs.length > 0 ? file.dataFileFor(templateOfInputs(program).document) : undefined,
  );
  const diagnostics = lazy(() => {
    const data = headerEntry(program.document.directives, "data") && dataFile();
    const ofData = data
      ? dataDiagnostics({ remarks: data.table.remarks, problem: data.problem }, program.document, severities)
      : [];
    return [...ofData, ...program.diagnostics()];
  });
  return { file, program, dataFile, diagnostics };
}

let shadowCount = 0;

/** A job's shadow as an open file, for the features that know only those. */
export class ShadowFile extends OpenFile {
  constructor(
    { version, settings }: OpenFile,
    private readonly view: JobView,
  ) {
    const { source, model, stock, encoding } = view.shadow.document;
    const document = TextDocument.create(`sbpl-shadow:${++shadowCount}`, "sbpl", version, source.text);
    const own = { ...settings, model: model.id, labelSize: stock?.written ?? "", encoding };
    super(document, own, { opened: view.shadow }, "modified", {});
  }

  override diagnostics(): Diagnostic[] {
    return super.diagnostics().filter((diagnostic) => this.view.trusts(diagnostic));
  }
}
