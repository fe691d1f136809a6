// What the planner asks of the territories, and the team that this makes.
import type { Proposal, Site } from "../../advice/advice";
import { applyProposal, coordinatesOf } from "../../advice/what-if/apply-proposal";
import type { Language } from "../../i18n/language";
import { JOB_TEXTS } from "../../i18n/texts";
import { realCustomers } from "../../model/account";
import { indexProblem } from "../../model/indexed";
import { LIMITS, type Customer } from "../../model/problem";
import { loosely, placeFinder, type PlaceKind } from "../../sheets/read/place-finder";
import { NOBODY, sum, weeklyHours, type Band, type Team } from "../../territories/team";
import type { UsualTeam } from "./usual-week";

/** Its message is for the user. */
export class TerritoryError extends Error {
  describe(): string {
    return this.message;
  }
}

/** Reps and customers go by id or name. A place is a candidate base, a customer, or a town that has customers. */
export interface Request {
  pins?: string[];
  band?: Band;
  leaves?: string[];
  joins?: { rep: string; place: string };
  base?: { rep: string; place: string };
}

export type TeamChange = Extract<Proposal, { kind: "newRep" | "moveBase" | "withoutRep" }> & { place?: string };

/** With a table of travel times and no positions, only customers' places have times. */
export const candidateBases = ({ team, reading }: UsualTeam): UsualTeam["reading"]["candidateBases"] =>
  team.week.travel.kind === "matrix" ? [] : reading.candidateBases;

export const townsOf = ({ reading }: UsualTeam): Map<string, string> =>
  new Map(reading.tables.customers?.rows.flatMap(({ id, address }) => (address?.town ? [[id, address.town]] : [])));

/** By id: the postcode and town, which tell the branches of a chain apart. */
export const placesOf = ({ reading }: UsualTeam): Map<string, string> =>
  new Map(
    reading.tables.customers?.rows.map(({ id, address }) => [
      id,
      [address?.postcode, address?.town].filter(Boolean).join(" "),
    ]),
  );

/** The one from which the others are nearest. */
function middleOf({ week }: Team, customers: Customer[]): Customer | undefined {
  const indexed = indexProblem(week);
  const places = customers.map(({ id }) => indexed.customers.get(id)!.place);
  const ways = places.map((from) => sum(places.map((to) => Math.min(24, indexed.hours(from, to)))));
  return customers[ways.indexOf(Math.min(...ways))];
}

/** The team with the request's pins and changes. Throws where the request names what is not there. */
export function requested(
  usual: UsualTeam,
  request: Request,
  language: Language,
): { team: Team; changes: TeamChange[] } {
  const words = JOB_TEXTS[language].territories;
  const { week, rates, owners, pinned } = usual.team;
  const customers = realCustomers(week);
  const find = placeFinder({ reps: week.reps, customers });
  function idOf(text: string, kind: PlaceKind): string {
    const found = find(text, kind);
    if (found.length === 1) return found[0].id;
    throw new TerritoryError(found.length ? words.ambiguous(text) : words.unknown[kind](text));
  }
  function siteOf(text: string): { site: Site; place: string } {
    const isNamed = (name?: string): boolean => name !== undefined && loosely(name) === loosely(text.trim());
    const base = candidateBases(usual).find(({ id, name }) => isNamed(id) || isNamed(name));
    if (base) return { site: { ...coordinatesOf(base), candidate: base.id }, place: base.name ?? base.id };
    const towns = townsOf(usual);
    const central = middleOf(
      usual.team,
      customers.filter(({ id }) => isNamed(towns.get(id))),
    );
    if (!central && find(text, "customer").length === 0) throw new TerritoryError(words.unknown.place(text));
    const id = central?.id ?? idOf(text, "customer");
    const customer = customers.find((each) => each.id === id)!;
    return {
      site: { ...coordinatesOf(customer), customer: id },
      place: central ? towns.get(id)! : (customer.name ?? id),
    };
  }

  const { pins = [], leaves = [], joins, base } = request;
  const leaving = new Set(leaves.map((rep) => idOf(rep, "rep")));
  const changes: TeamChange[] = [];
  if (base) changes.push({ kind: "moveBase", rep: idOf(base.rep, "rep"), ...siteOf(base.place) });
  if (joins) {
    const rep = joins.rep.trim();
    if (find(rep, "rep").length > 0) throw new TerritoryError(words.repExists(rep));
    if (week.reps.length >= LIMITS.reps) throw new TerritoryError(words.tooManyReps(LIMITS.reps));
    const indexed = indexProblem(week);
    const hours = week.reps.map((_, place) => weeklyHours(indexed, place));
    changes.push({
      kind: "newRep",
      rep,
      like: week.reps[hours.indexOf(Math.max(...hours))].id,
      ...siteOf(joins.place),
    });
  }
  changes.push(...[...leaving].map((rep) => ({ kind: "withoutRep" as const, rep })));
  if (!joins && leaving.size === week.reps.length) throw new TerritoryError(words.noReps);

  const kept = new Set(pins.map((customer) => idOf(customer, "customer")));
  const isOrphan = (k: number): boolean => !week.customers[k].meeting && leaving.has(week.reps[owners[k]]?.id);
  const team = {
    week: changes.reduce(applyProposal, week),
    rates,
    owners: owners.map((owner, k) => (isOrphan(k) ? NOBODY : owner)),
    pinned: week.customers.map(({ id }, k) => pinned[k] || kept.has(id)),
  };
  const loose = customers.find(({ id }, k) => kept.has(id) && team.owners[k] === NOBODY);
  if (loose) throw new TerritoryError(words.pinWithoutOwner(loose.name ?? loose.id));
  return { team, changes };
}
