import type { Rule } from "../../label/printer/rule";
import { countInCharacters } from "./count-in-characters";
import { unreadEscape } from "./unread-escape";

/** What only a program shows. They are found in the jobs that it builds, before those are read as SBPL. */
export const programRules: readonly Rule[] = [unreadEscape, countInCharacters];
