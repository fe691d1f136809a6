import { JOB_TEXTS } from "../../i18n/texts";
import { inspect } from "../../job/open";
import { applicationOf, applyTerritories } from "../../job/territories/apply";
import { describeOption } from "../../job/territories/describe";
import { findTerritories, type Territories, type TerritoryProgress } from "../../job/territories/find-territories";
import { recommendedOf } from "../../job/territories/gains";
import { candidateBases, placesOf, townsOf, type Request } from "../../job/territories/request";
import { lastRequest, saveTerritories, scenesOf } from "../../job/territories/save-territories";
import { usualTeam } from "../../job/territories/usual-week";
import { territoryPicture } from "../../map/browser";
import type { TerritoryScenes } from "../../map/territories";
import { realCustomers } from "../../model/account";
import type { CellRef } from "../../sheets/grid";
import type { Described } from "../../sheets/territories/described";
import { defaultThreads } from "../../solver/api";
import { defaultStudySeconds } from "../../territories/study";
import { NOBODY } from "../../territories/team";
import type { Candidate } from "../common/Finder";
import type { Desk, DeskContext } from "../worker/task-context";

/** What the form offers. */
export interface Choices {
  reps: { id: string; name: string }[];
  /** Those who have an owner, and so can be pinned. */
  owned: Candidate[];
  places: Candidate[];
  last: Request;
  seconds: number;
}

export interface OptionView extends Described {
  scenes?: TerritoryScenes;
  /** Whether Apply writes to the reps, too. */
  changesTeam: boolean;
}

export interface Preview {
  cells: { cell: CellRef; header: string; was: string; now: string }[];
  keptIn?: string;
}

/** The last run stays in the worker, since it holds all travel times. */
const lastRuns = new WeakMap<Desk, Territories>();

async function choices({ workbook, desk }: DeskContext): Promise<Choices> {
  const data = await workbook.read();
  const usual = usualTeam(data, desk.session.opened.options);
  const { week, owners } = usual.team;
  const [towns, whereabouts] = [townsOf(usual), placesOf(usual)];
  const reps = week.reps.map(({ id, name }) => ({ id, name: name ?? id }));
  const customers = realCustomers(week).map(({ id, name }) => ({
    customer: id,
    name: name ?? id,
    label: whereabouts.get(id) ?? "",
  }));
  const owned = customers.flatMap((each, k) =>
    owners[k] === NOBODY ? [] : { ...each, label: [each.label, reps[owners[k]].name].filter(Boolean).join(" · ") },
  );
  const places = [
    ...candidateBases(usual).map(({ id, name }) => ({ customer: id, name: name ?? id, label: "" })),
    ...[...new Set(towns.values())].sort().map((town) => ({ customer: town, name: town, label: "" })),
    ...customers,
  ];
  return { reps, owned, places, last: lastRequest(data), seconds: defaultStudySeconds(usual.team) };
}

const viewOf = (found: Territories, chosen: number): OptionView => ({
  ...describeOption(found, chosen),
  scenes: scenesOf(found, chosen),
  changesTeam: found.changes.some(({ kind }) => kind !== "withoutRep"),
});

async function find(
  context: DeskContext<TerritoryProgress & { label: string }>,
  request: Request,
): Promise<OptionView | undefined> {
  const { workbook, solver, desk, language, signal } = context;
  const data = await workbook.read();
  const { steps } = JOB_TEXTS[language].territories;
  const found = await findTerritories(data, inspect(data, desk.session.opened.options), request, solver, {
    threads: defaultThreads(navigator.hardwareConcurrency),
    signal,
    onProgress: (progress) => context.onProgress({ ...progress, label: steps[progress.step] }),
  });
  if (found) lastRuns.set(desk, found);
  return found && viewOf(found, recommendedOf(found));
}

function foundOn({ desk, language }: DeskContext): Territories {
  const found = lastRuns.get(desk);
  if (!found) throw new Error(JOB_TEXTS[language].territories.outdated);
  return found;
}

export const territoryTasks = {
  territoryChoices: choices,
  findTerritories: find,
  showTerritories: (context: DeskContext, chosen: number): OptionView => viewOf(foundOn(context), chosen),
  saveTerritories: (context: DeskContext, chosen: number): Promise<string[]> =>
    saveTerritories(context.workbook, foundOn(context), chosen, territoryPicture),
  async previewTerritories(context: DeskContext, chosen: number): Promise<Preview> {
    const { workbook, desk } = context;
    const { cells, keptIn } = applicationOf(
      await workbook.read(),
      desk.session.opened.options,
      foundOn(context),
      chosen,
    );
    return { cells, keptIn };
  },
  applyTerritories: (context: DeskContext, chosen: number): Promise<string[]> =>
    applyTerritories(context.workbook, context.desk.session.opened.options, foundOn(context), chosen),
};
