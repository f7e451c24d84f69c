import { SemanticTokensBuilder, SemanticTokenTypes, type SemanticTokens } from "vscode-languageserver";
import type { Span } from "../../base/span";
import { colourings, type Colouring } from "../../editing/colours";
import type { Feature } from "../feature";
import type { OpenFile } from "../open-file";
import { aboutFile } from "./requests";

/** Standard types only, so that every theme of every editor has a colour for them. */
const TYPES: Record<Colouring["kind"], SemanticTokenTypes> = {
  code: SemanticTokenTypes.keyword,
  value: SemanticTokenTypes.number,
  "other value": SemanticTokenTypes.parameter,
  punctuation: SemanticTokenTypes.operator,
  data: SemanticTokenTypes.string,
  placeholder: SemanticTokenTypes.enumMember,
};
const LEGEND = Object.values(TYPES);

export const serveSemanticTokens: Feature = (connection, workspace) => {
  const { semanticTokens } = connection.languages;
  const whole = aboutFile(workspace, (file) => tokensIn(file, { start: 0, end: file.document().source.text.length }));
  semanticTokens.on(async (params) => (await whole(params)) ?? { data: [] });
  semanticTokens.onRange(aboutFile(workspace, (file, { range }) => tokensIn(file, file.spanOf(range))));
  return { semanticTokensProvider: { legend: { tokenTypes: LEGEND, tokenModifiers: [] }, full: true, range: true } };
};

function tokensIn(file: OpenFile, span: Span): SemanticTokens {
  const builder = new SemanticTokensBuilder();
  for (const { start, end, kind } of colourings(file.opened(), span, file.settings.parameterColors)) {
    const { line, character } = file.textDocument.positionAt(start);
    builder.push(line, character, end - start, LEGEND.indexOf(TYPES[kind]), 0);
  }
  return { data: builder.build().data };
}
