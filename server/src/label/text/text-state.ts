import { downloadControlCodes } from "../../language/commands/protocol";
import { saveSettings } from "../../language/commands/settings/saved-settings";
import { startsProportional } from "../../language/commands/text/behaviour";
import { CODE_PAGES } from "../../language/commands/text/code-pages";
import { kanjiCode as kanjiCodeCommand } from "../../language/commands/text/kanji";
import * as layout from "../../language/commands/text/layout";
import { supportOf } from "../../language/grammar/command-spec";
import type { Model } from "../../language/models/model";
import { argumentOf, numberOf, textOf, type Command } from "../../language/parser/command";
import { isUtf8Name } from "../../language/source/encoding";
import { expansion, pitch } from "../printer/modifiers";
import { on, type Handler, type Printer } from "../printer/printer";
import { state } from "../printer/state";
import { codePage858, codePageNamed, guessedCodePage } from "./code-pages";

const DEFAULT_CODE_PAGE = codePageNamed("858");
const DEFAULT_GAP_DOTS = 2;

export const codePage = state("printer", () => DEFAULT_CODE_PAGE);
/** The value of `KC`, if the file has set it. */
export const kanjiCode = state<string | undefined>("printer", () => undefined);
export const slashesZero = state("printer", () => false);
export const lineGap = state<number | undefined>("job", () => undefined);
const proportionalInJob = state<boolean | undefined>("job", () => undefined);
const proportionalAtStart = state<boolean | undefined>("printer", () => undefined);

export const textStateHandlers: readonly Handler[] = [
  on(layout.characterExpansion, (command, printer) => {
    const times = (name: string): number => Math.max(1, numberOf(command, name));
    printer.set(expansion, { across: times("horizontal expansion"), down: times("vertical expansion") });
  }),
  on(layout.characterPitch, (command, printer) => printer.set(pitch, numberOf(command, "gap"))),
  on(layout.proportionalSpacing, (_, printer) => printer.set(proportionalInJob, true)),
  on(layout.fixedSpacing, (_, printer) => printer.set(proportionalInJob, false)),
  on(layout.lineFeed, (command, printer) => printer.set(lineGap, numberOf(command, "line gap"))),
  on(layout.slashedZero, (command, printer) => printer.set(slashesZero, textOf(command, "zero") === "1")),
  on(layout.codePage, chooseCodePage),
  on(kanjiCodeCommand, (command, printer) => printer.set(kanjiCode, textOf(command, "code"))),
  on(downloadControlCodes, (command, printer) => {
    printer.set(slashesZero, textOf(command, "slashed zero") === "1");
    const euro = textOf(command, "euro");
    if (euro === "" || printer.get(codePage).name !== DEFAULT_CODE_PAGE.name) return;
    printer.set(codePage, codePage858(euro.length === 2 ? parseInt(euro, 16) : euro.charCodeAt(0)));
  }),
  on(saveSettings, (command, printer) => {
    if (!argumentOf(command, "slashed zero")) return;
    printer.set(slashesZero, textOf(command, "slashed zero") === "1");
    printer.set(proportionalAtStart, textOf(command, "proportional pitch") === "1");
    printer.set(kanjiCode, textOf(command, "kanji code"));
  }),
];

/** The `CE` that selects an encoding, if the model has one. */
export function codePageCommand(encoding: string, model: Model): string | undefined {
  const name = isUtf8Name(encoding) ? "UTF-8" : encoding.replace(/^latin-?1$/i, "88591").replace(/\D/g, "");
  return name in CODE_PAGES && supportOf(layout.codePage, model) === "yes" ? `CE${name}` : undefined;
}

/** Before `L` multiplies it. */
export function gapInForce(printer: Printer): number {
  return printer.get(pitch) ?? DEFAULT_GAP_DOTS;
}

export function isProportionalInForce(printer: Printer): boolean {
  return printer.get(proportionalInJob) ?? printer.get(proportionalAtStart) ?? startsProportional(printer.model);
}

/** A printer may have code pages that no source lists. Text in one of those is shown, and not judged. */
function chooseCodePage(command: Command, printer: Printer): void {
  const { faults, placeholders } = command.reading;
  const isKnown = faults.length === 0 && placeholders.length === 0;
  printer.set(codePage, isKnown ? codePageNamed(textOf(command, "code page")) : guessedCodePage(DEFAULT_CODE_PAGE));
}
