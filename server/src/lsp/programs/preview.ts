import { placeAt } from "../files/write";
// The preview of a program: its requests are asked again about the shadow of the job that is shown.
import type { Connection } from "vscode-languageserver";
import { Refusal } from "../../base/refusal";
import { unreadEscape } from "../../checks/programs/unread-escape";
import { asTemplate } from "../../core/programs/program-as-file";
import { pictureOf } from "../../editing/preview/picture";
import { idsInProgram, pictureInProgram, subjectInShadow } from "../../editing/preview/program-picture";
import { AT_FIRST, following, shownJob, type Showing, type ShownJob } from "../../editing/preview/shown-job";
import { notesOn, notesOnPlaceholders } from "../../language/programs/jobs/notes";
import type { Requests } from "../../messages";
import { STALE_PICTURE, type Gesture, type Picture, type Seen } from "../../messages/preview";
import { answer, tell } from "../feature";
import type { Workspace } from "../workspace";
import { programAt, ShadowFile, type OpenProgram } from "./open-program";
import type { Route } from "./routing";

type Routes = { readonly [Method in keyof Requests]?: Route<Requests[Method]["params"], Requests[Method]["result"]> };

export function previewRoutes(connection: Connection, workspace: Workspace): Routes {
  const showings = new Map<string, Showing>();
  workspace.onClose((uri) => showings.delete(uri));
  const showingOf = (uri: string): Showing => showings.get(uri) ?? AT_FIRST;
  const shownIn = (open: OpenProgram): ShownJob => shownJob(open, showingOf(open.file.uri));
  const asSeen = (open: OpenProgram, { version }: Seen): ShownJob => {
    if (open.file.version !== version) throw new Refusal(STALE_PICTURE);
    return shownIn(open);
  };

  answer(connection, "sbpl/chooseInProgram", ({ uri, choice }) => {
    showings.set(uri, { ...showingOf(uri), ...(choice.job === undefined ? {} : { variant: 0 }), ...choice });
    tell(connection, "sbpl/changed", { uri });
    return null;
  });

  answer(connection, "sbpl/extract", async ({ uri, offset }) => {
    if (!workspace.programLanguage(uri)) throw new Refusal("Open a program that builds an SBPL job first.");
    const open = await programAt(workspace, uri);
    const { job, showing } = shownJob(open, following(open.program, { ...showingOf(uri), offset: undefined }, offset));
    const view = open.program.view(job.variants[showing.variant]!);
    const slip = view.diagnostics().find(({ code }) => code === unreadEscape.code);
    if (slip) throw new Refusal(slip.message);
    return asTemplate(view.asFile(), [...notesOn(view.job), ...notesOnPlaceholders(view.job)]);
  });

  const aboutShown = <Params extends { uri: string }, Result>(): Route<Params, Result> => {
    return (open, params, usual) => usual(shownIn(open).view, ({ uri }) => ({ ...params, uri }));
  };

  return {
    "sbpl/render": async (open, { uri, label = 1, offset, record = 1 }, usual) => {
      const shown = shownJob(open, { ...following(open.program, showingOf(uri), offset), record });
      const { view } = shown;
      const isSameJob = shown.showing.job === showingOf(uri).job;
      showings.set(uri, shown.showing);
      const wanted = subjectInShadow(view, isSameJob ? label : 1);
      return pictureInProgram(await usual(view, (shadow) => ({ ...wanted, uri: shadow.uri })), open, shown);
    },
    "sbpl/layOut": async (open, params, usual) => {
      const shown = asSeen(open, params);
      const { edits } = await usual(shown.view, ({ uri }) => ({
        ...params,
        uri,
        gesture: inShadow(params.gesture, open, shown),
      }));
      return { edits: edits.length === 0 ? [] : open.program.gestureEdits(shown.job, shown.view, edits, shown.viewIn) };
    },
    "sbpl/properties": (open, params, usual) => {
      const shown = asSeen(open, params);
      return usual(shown.view, ({ uri }) => ({ ...inShadow(params, open, shown), uri }));
    },
    "sbpl/copyFields": (open, params, usual) => {
      const shown = asSeen(open, params);
      return usual(shown.view, ({ uri }) => ({ ...inShadow(params, open, shown), uri }));
    },
    "sbpl/export": (open, params, usual) => {
      const { view } = shownIn(open);
      return usual(view, ({ uri }) => ({ uri, path: params.path, label: params.label, skipped: view.labelsBefore }));
    },
    "sbpl/useDataFile": ({ file }, { uri, path }) => {
      workspace.pickDataFile(uri, placeAt(workspace, path));
      return { version: file.version, edits: [] };
    },
    "sbpl/sheets": () => [],
    "sbpl/fileFacts": async (open, _, usual) => {
      const { view } = shownIn(open);
      const facts = await usual(view, ({ uri }) => ({ uri }));
      return { ...facts, labelCount: facts.labelCount - view.labelsBefore };
    },
    "sbpl/symbologies": aboutShown(),
    "sbpl/modelInUse": aboutShown(),
  };
}

/** A gesture or a request, with its fields and its job as the shadow names them. */
function inShadow<Named extends Gesture | object>(named: Named, { file }: OpenProgram, { view }: ShownJob): Named {
  const { fields }: Picture = pictureOf(new ShadowFile(file, view), { offset: view.start });
  const ids = idsInProgram(fields, view);
  const field = (id: number): number => {
    if (!ids.includes(id)) throw new Refusal("That field is no longer in the text.");
    return fields[ids.indexOf(id)]!.id;
  };
  const given = named as { field?: number; fields?: readonly number[]; moves?: readonly { field: number }[] };
  return {
    ...named,
    job: view.start,
    ...(given.field !== undefined && { field: field(given.field) }),
    ...(given.fields && { fields: given.fields.map(field) }),
    ...(given.moves && { moves: given.moves.map((move) => ({ ...move, field: field(move.field) })) }),
  };
}
