import { CHAPTERS } from "../../server/src/language/commands/table";
import type { Chapter, CommandSpec } from "../../server/src/language/grammar/command-spec";

const keyOf = ({ code, title }: CommandSpec): string => `${code} ${title}`;

/** In order of code. The table's own order is that of its files' exports, which differs from loader to loader. */
export const SORTED_CHAPTERS: readonly Chapter[] = CHAPTERS.map(({ title, commands }) => ({
  title,
  commands: commands.toSorted((a, b) => (keyOf(a) < keyOf(b) ? -1 : 1)),
}));
