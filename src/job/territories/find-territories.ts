// "Territories": from a workbook and the planner's request to a few options.
import type { Language } from "../../i18n/language";
import { TEXTS } from "../../i18n/texts";
import type { WorkbookData } from "../../sheets/grid";
import type { SettingKey } from "../../sheets/read/catalogue";
import type { Reading } from "../../sheets/read/reading";
import { fingerprint, inputsFingerprint } from "../../sheets/state/fingerprint";
import { ownerCells } from "../../sheets/territories/owner-edits";
import type { SolveOptions, Solver } from "../../solver/api";
import { defaultStudySeconds, study, type Step, type Study } from "../../territories/study";
import type { Owners, Team } from "../../territories/team";
import { startClock } from "../clock";
import type { OpenOptions } from "../open";
import { placesOf, requested, type Request, type TeamChange } from "./request";
import { hasMostlyIntervals, usualTeam } from "./usual-week";

const MILLISECONDS_BETWEEN_REPORTS = 500;

export interface TerritoryProgress {
  seconds: number;
  timeLimit: number;
  step: Step;
}

export interface FindOptions extends Pick<SolveOptions, "timeLimit" | "seed" | "signal"> {
  threads: number;
  /** Of the time limit, what has gone already, and what is kept for writing. */
  spent?: number;
  reserve?: number;
  onProgress?: (progress: TerritoryProgress) => void;
}

/** Plain data. What is listed by customer follows the team's order. */
export interface Territories extends Study {
  language: Language;
  currency?: string;
  request: Request;
  changes: TeamChange[];
  /** As it is today, and with the changes. */
  present: Team;
  team: Team;
  /** The labels, the most important first. */
  classes: string[];
  customers: { class?: string; place?: string; ownerCell?: string }[];
  /** Whether weekly plans keep to the owners. */
  doOwnersBind: boolean;
  inputs: string;
}

export const fingerprintOf = ({ week, rates, owners }: Team): string =>
  fingerprint([inputsFingerprint(week), rates, owners]);

export const ownerIds = ({ week }: Team, owners: Owners): Map<string, string> =>
  new Map(week.customers.flatMap(({ id, meeting }, k) => (meeting ? [] : [[id, week.reps[owners[k]].id]])));

/** `opened` is what `data` holds, and must have no errors. Undefined if it is stopped before there is any option. */
export async function findTerritories(
  data: WorkbookData,
  opened: { options: OpenOptions; reading: Reading },
  request: Request,
  solver: Solver,
  { onProgress, spent, reserve, ...options }: FindOptions,
): Promise<Territories | undefined> {
  const began = Date.now();
  const { language } = opened.options;
  const { yes } = TEXTS[language].reading;
  const settingOf = (name: SettingKey): unknown => opened.reading.settings.find(({ key }) => key === name)?.value;
  const usual = usualTeam(data, opened.options);
  const { team, changes } = requested(usual, request, language);
  const { timeLimit = defaultStudySeconds(team) } = options;
  const clock = startClock({ timeLimit, spent: (spent ?? 0) + (Date.now() - began) / 1000, reserve });
  let step: Step = "measuring";
  const ticker = setInterval(
    () => onProgress?.({ seconds: clock.seconds(), timeLimit, step }),
    MILLISECONDS_BETWEEN_REPORTS,
  );
  const keepsRhythm = settingOf("rhythm") === yes && hasMostlyIntervals(usual);
  const found = await study({ ...team, keepsRhythm }, solver, {
    ...options,
    timeLimit: clock.allow(),
    band: request.band,
    present: changes.length > 0 ? { ...usual.team, keepsRhythm } : undefined,
    onStep: (next) => (step = next),
  }).finally(() => clearInterval(ticker));
  if (!found) return undefined;

  const { profiles, classes } = usual.reading;
  const [places, cells] = [placesOf(usual), ownerCells(data, usual.reading)];
  return {
    ...found,
    language,
    currency: usual.reading.currency,
    request,
    changes,
    present: usual.team,
    team,
    classes: classes.map(({ label }) => label),
    customers: team.week.customers.map(({ id }) => ({
      class: profiles.get(id)?.class,
      place: places.get(id),
      ownerCell: cells.get(id),
    })),
    doOwnersBind: (settingOf("stepIn") ?? yes) !== yes,
    inputs: fingerprintOf(usual.team),
  };
}
