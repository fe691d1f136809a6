import { vocabulary as de } from "./de/vocabulary";
import { vocabulary as en } from "./en/vocabulary";
import { vocabulary as es } from "./es/vocabulary";
import { vocabulary as fr } from "./fr/vocabulary";
import { vocabulary as it } from "./it/vocabulary";
import { vocabulary as nl } from "./nl/vocabulary";
import { vocabulary as pt } from "./pt/vocabulary";
import type { Translated } from "./language";

/** The languages that workbooks may be written in, which include all that are shown. Their order decides nothing. */
export const VOCABULARIES = { en, de, fr, es, it, nl, pt } satisfies Translated<object> & Record<string, object>;

export type ReadLanguage = keyof typeof VOCABULARIES;
