import type { Job } from "../../label/printer/job";
import type { Bytes } from "../../base/bytes";
import { barRatio } from "../../language/commands/barcodes/ratio";
import { baseOffset, expandedLength, labelSize, longLength, standardLength } from "../../language/commands/position";
import { darkness, fineDarkness, printSpeed } from "../../language/commands/settings/print-quality";
import { kanjiCode } from "../../language/commands/text/kanji";
import { codePage, slashedZero } from "../../language/commands/text/layout";
import type { CommandSpec } from "../../language/grammar/command-spec";
import { forModel, type Model } from "../../language/models/model";
import type { Command } from "../../language/parser/command";
import type { Span } from "../../base/span";

/** What a job leaves in the printer for later jobs. Its spans make a whole job that prints nothing. */
export interface SetUp {
  /** A later set-up with the same key replaces this one. */
  readonly key: Bytes;
  readonly spans: readonly Span[];
  /** It stores a graphic, an overlay, a format or a character. */
  readonly stores: boolean;
}

/** The size, the offset, the print length, the character sets, the zero, the bar ratio, the speed and the darkness. */
const LASTING = new Set<CommandSpec>([
  labelSize,
  baseOffset,
  expandedLength,
  longLength,
  standardLength,
  kanjiCode,
  codePage,
  slashedZero,
  barRatio,
  printSpeed,
  darkness,
  fineDarkness,
]);

/** A set-up or store job counts whole. Of one that prints or erases, only the settings that outlast it count. */
export function setUpOf(job: Job, bytes: Bytes, model: Model): SetUp | undefined {
  const { opening, closing, commands, labelCount } = job;
  if (!opening || !closing) return undefined;
  const lasting = new Map<string, Command>();
  for (const command of commands) {
    if (command.spec && LASTING.has(command.spec) && !command.reading.isDropped)
      lasting.set(command.spec.code, command);
  }
  const isQuiet =
    labelCount === 0 && !commands.some(({ spec }) => spec?.hazard || forModel(spec?.printsOwnLabel, model));
  const stores = commands.some(({ spec }) => spec?.role === "memory");
  if (isQuiet && (stores || lasting.size > 0)) return { key: bytes.slice(job.start, job.end), spans: [job], stores };
  if (lasting.size === 0) return undefined;
  const settings = [...lasting.values()].sort((a, b) => a.start - b.start);
  return { key: [...lasting.keys()].sort().join(" "), spans: [opening, ...settings, closing], stores: false };
}
