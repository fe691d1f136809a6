import { vocabulary as de } from "./de/vocabulary";
import { vocabulary as en } from "./en/vocabulary";
import { vocabulary as fr } from "./fr/vocabulary";
import type { Translated } from "./language";

/** The languages that workbooks may be written in, which include all that are shown. Their order decides nothing. */
export const VOCABULARIES = { en, de, fr } satisfies Translated<object> & Record<string, object>;

export type ReadLanguage = keyof typeof VOCABULARIES;
