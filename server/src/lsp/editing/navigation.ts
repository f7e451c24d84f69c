import {
  FoldingRangeKind,
  SymbolKind,
  type DocumentSymbol,
  type Location,
  type SymbolInformation,
} from "vscode-languageserver";
import type { Span } from "../../base/span";
import { findDefinition, findReferences } from "../../editing/memory-links";
import { foldableSpans, outline, type OutlineEntry } from "../../editing/outline";
import type { Feature } from "../feature";
import type { OpenFile } from "../open-file";
import { aboutFile } from "./requests";

export const serveNavigation: Feature = (connection, workspace) => {
  connection.onDocumentSymbol(
    aboutFile(workspace, (file) => {
      const entries = outline(file.opened());
      return workspace.capabilities.textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport
        ? entries.map((entry) => toSymbol(entry, file))
        : entries.flatMap((entry) => toFlatSymbols(entry, file));
    }),
  );
  connection.onFoldingRanges(
    aboutFile(workspace, (file) =>
      foldableSpans(file.opened())
        .map((span) => ({ ...file.rangeOf(span), isHex: span.isHex }))
        .filter(({ start, end }) => start.line < end.line)
        .slice(0, workspace.capabilities.textDocument?.foldingRange?.rangeLimit)
        // Editors can fold the ranges of this kind when a file opens.
        .map(({ start, end, isHex }) => ({
          startLine: start.line,
          endLine: end.line,
          ...(isHex && { kind: FoldingRangeKind.Imports }),
        })),
    ),
  );
  connection.onDefinition(
    aboutFile(workspace, (file, { position }) =>
      findDefinition(file.opened(), file.textDocument.offsetAt(position)).map((span) => toLocation(span, file)),
    ),
  );
  connection.onReferences(
    aboutFile(workspace, (file, { position, context }) => {
      const spans = findReferences(file.opened(), file.textDocument.offsetAt(position), context.includeDeclaration);
      return spans.map((span) => toLocation(span, file));
    }),
  );
  return {
    documentSymbolProvider: true,
    foldingRangeProvider: true,
    definitionProvider: true,
    referencesProvider: true,
  };
};

/** Only the kinds that every client knows. */
const KINDS: Record<OutlineEntry["kind"], SymbolKind> = {
  job: SymbolKind.Module,
  memory: SymbolKind.Variable,
  text: SymbolKind.String,
  barcode: SymbolKind.Number,
  graphic: SymbolKind.File,
  line: SymbolKind.Field,
  box: SymbolKind.Field,
  shape: SymbolKind.Field,
  area: SymbolKind.Field,
};

function toSymbol(entry: OutlineEntry, file: OpenFile): DocumentSymbol {
  const { name, detail, kind, children } = entry;
  const range = file.rangeOf(entry);
  const selectionRange = { start: range.start, end: range.start };
  return { name, detail, kind: KINDS[kind], range, selectionRange, children: children.map((c) => toSymbol(c, file)) };
}

function toFlatSymbols(entry: OutlineEntry, file: OpenFile, containerName?: string): SymbolInformation[] {
  const { name, kind, children } = entry;
  const own = { name, kind: KINDS[kind], location: toLocation(entry, file), containerName };
  return [own, ...children.flatMap((child) => toFlatSymbols(child, file, name))];
}

function toLocation(span: Span, file: OpenFile): Location {
  return { uri: file.uri, range: file.rangeOf(span) };
}
