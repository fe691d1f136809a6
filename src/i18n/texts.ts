// The texts of every shown language, in groups by who needs them, so that a bundle carries only its own.
// English gives each group its type, which every other language must meet.
import * as de from "./de";
import * as en from "./en";
import type { Translated } from "./language";

export type Texts = typeof en.CORE;
export type JobTexts = typeof en.JOB;
export type PaneTexts = typeof en.PANE;
export type CliTexts = typeof en.CLI;

/** Needed everywhere: figures, the reader, the rules and the map. */
export const TEXTS: Translated<Texts> = { en: en.CORE, de: de.CORE };
/** What src/job and the folders below it write. The pane needs them only in its worker. */
export const JOB_TEXTS: Translated<JobTexts> = { en: en.JOB, de: de.JOB };
/** The page in Excel: the pane and the formulas. */
export const PANE_TEXTS: Translated<PaneTexts> = { en: en.PANE, de: de.PANE };
export const CLI_TEXTS: Translated<CliTexts> = { en: en.CLI, de: de.CLI };
