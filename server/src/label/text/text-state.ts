import { codePage858, codePageNamed, guessedCodePage } from "../../language/code-pages/code-pages";
import { downloadControlCodes } from "../../language/commands/protocol";
import { saveSettings } from "../../language/commands/settings/saved-settings";
import { startsProportional } from "../../language/commands/text/behaviour";
import { kanjiCode as kanjiCodeCommand } from "../../language/commands/text/kanji";
import * as layout from "../../language/commands/text/layout";
import type { CommandOf } from "../../language/parser/command";
import { expansion, pitch } from "../printer/modifiers";
import { on, type Handler, type Printer } from "../printer/printer";
import { state } from "../printer/state";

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
  on(layout.characterExpansion, ({ values }, printer) => {
    const { "horizontal expansion": across, "vertical expansion": down } = values;
    printer.set(expansion, { across: Math.max(1, across), down: Math.max(1, down) });
  }),
  on(layout.characterPitch, ({ values }, printer) => printer.set(pitch, values.gap)),
  on(layout.proportionalSpacing, (_, printer) => printer.set(proportionalInJob, true)),
  on(layout.fixedSpacing, (_, printer) => printer.set(proportionalInJob, false)),
  on(layout.lineFeed, ({ values }, printer) => printer.set(lineGap, values["line gap"])),
  on(layout.slashedZero, ({ values }, printer) => printer.set(slashesZero, values.zero === "1")),
  on(layout.codePage, chooseCodePage),
  on(kanjiCodeCommand, ({ values }, printer) => printer.set(kanjiCode, values.code)),
  on(downloadControlCodes, ({ values }, printer) => {
    printer.set(slashesZero, values["slashed zero"] === "1");
    const { euro = "" } = values;
    if (euro === "" || printer.get(codePage).name !== DEFAULT_CODE_PAGE.name) return;
    printer.set(codePage, codePage858(euro.length === 2 ? parseInt(euro, 16) : euro.charCodeAt(0)));
  }),
  on(saveSettings, ({ values }, printer) => {
    if (values["slashed zero"] === undefined) return;
    // The MB takes digits, and the e-series bytes.
    const isOn = (value: string): boolean => value === "1" || value === "\x01";
    printer.set(slashesZero, isOn(values["slashed zero"]));
    printer.set(proportionalAtStart, isOn(values["proportional pitch"]));
    printer.set(kanjiCode, isOn(values["kanji code"]) ? "1" : "0");
  }),
];

/** Before `L` multiplies it. */
export function gapInForce(printer: Printer): number {
  return printer.get(pitch) ?? DEFAULT_GAP_DOTS;
}

export function isProportionalInForce(printer: Printer): boolean {
  return printer.get(proportionalInJob) ?? printer.get(proportionalAtStart) ?? startsProportional(printer.model);
}

/** A printer may have code pages that no source lists. Text in one of those is shown, and not judged. */
function chooseCodePage({ reading, values }: CommandOf<typeof layout.codePage>, printer: Printer): void {
  const { faults, placeholders } = reading;
  const isKnown = faults.length === 0 && placeholders.length === 0;
  printer.set(codePage, isKnown ? codePageNamed(values["code page"]) : guessedCodePage(DEFAULT_CODE_PAGE));
}
