import { SignatureHelpTriggerKind } from "vscode-languageserver";
import { signatureHelp } from "../../editing/signature";
import type { Feature } from "../feature";
import { aboutFile, toMarkup } from "./requests";

export const serveSignatureHelp: Feature = (connection, workspace) => {
  connection.onSignatureHelp(
    aboutFile(workspace, (file, { position, context }) => {
      const help = signatureHelp(file.opened(), file.textDocument.offsetAt(position));
      const isUnasked = context?.triggerKind === SignatureHelpTriggerKind.TriggerCharacter && !context.isRetrigger;
      if (!help || (help.isInData && isUnasked)) return undefined;
      const can = workspace.capabilities.textDocument?.signatureHelp?.signatureInformation;
      // Given a label as text, VS Code finds it only after a word's end, which `L‹horizontal›` lacks.
      const placeOf = (part: string, whole: string): string | [number, number] => {
        const start = whole.indexOf(part);
        return can?.parameterInformation?.labelOffsetSupport ? [start, start + part.length] : part;
      };
      const signatures = help.signatures.map(({ label, title, parameters }) => ({
        label,
        documentation: title,
        parameters: parameters.map((each) => ({
          label: placeOf(each.label, label),
          documentation: toMarkup(each.documentation, can?.documentationFormat),
        })),
      }));
      return { signatures, activeSignature: help.activeSignature, activeParameter: help.activeParameter };
    }),
  );
  return { signatureHelpProvider: { triggerCharacters: [..."0123456789,"] } };
};
