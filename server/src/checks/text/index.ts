import type { Check } from "../check";
import { emptyText } from "./empty-text";
import { fontNotChosen } from "./font-not-chosen";
import { missingCharacter } from "./missing-character";
import { wrongCodePage } from "./wrong-code-page";

export const textChecks: readonly Check[] = [wrongCodePage, missingCharacter, fontNotChosen, emptyText];
