import { vocabulary as de } from "./de/vocabulary";
import { vocabulary as en } from "./en/vocabulary";
import { vocabulary as fr } from "./fr/vocabulary";

/** The languages that workbooks may be written in. Their order decides nothing. */
export const VOCABULARIES = { en, de, fr };

export type ReadLanguage = keyof typeof VOCABULARIES;
