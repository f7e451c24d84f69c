import { SignatureHelpTriggerKind } from "vscode-languageserver";
import { signatureHelp } from "../../editing/signature";
import type { Feature } from "../feature";
import { aboutFile, toMarkup } from "./requests";

export const serveSignatureHelp: Feature = (connection, workspace) => {
  connection.onSignatureHelp(
    aboutFile(workspace, (file, { position, context }) => {
      const help = signatureHelp(file.document(), file.textDocument.offsetAt(position));
      const isUnasked = context?.triggerKind === SignatureHelpTriggerKind.TriggerCharacter && !context.isRetrigger;
      if (!help || (help.isInData && isUnasked)) return undefined;
      const formats = workspace.capabilities.textDocument?.signatureHelp?.signatureInformation?.documentationFormat;
      const signatures = help.signatures.map(({ label, title, parameters }) => ({
        label,
        documentation: title,
        parameters: parameters.map((each) => ({ ...each, documentation: toMarkup(each.documentation, formats) })),
      }));
      return { signatures, activeSignature: help.activeSignature, activeParameter: help.activeParameter };
    }),
  );
  return { signatureHelpProvider: { triggerCharacters: [..."0123456789,"] } };
};
