// Where the planner has set no band, workloads may still not drift apart for a small saving. Reps would not accept it,
// and it does not last: a busy rep cannot wait for visits to fall together.
import type { Estimate } from "./estimate";
import type { Geography } from "./geography";
import { sum, type Band, type Owners, type Team } from "./team";

/** Twice the fair workload, or none, costs this share of what a rep earns. */
const WEIGHT = 0.25;

/** A rep at work who has no customers is to take a share from the others. */
export const hasNewcomer = ({ owners }: Team, geography: Geography): boolean =>
  geography.reps.some(({ hours }, rep) => hours > 0 && !owners.includes(rep));

/**
 * By rep: from the team's mean workload to what the rep's own customers need today, so that no one is moved only to
 * even things out. `estimate` is of the territories without moves.
 */
export function fairBandsOf(team: Team, geography: Geography, estimate: Estimate): Band[] {
  const { owners } = estimate;
  const hours = geography.reps.map((rep) => rep.hours);
  const loads = hours.map((_, rep) => estimate.workloadOf(rep) ?? 0);
  const visitsOf = (rep: number, among: Owners): number => sum(team.rates.filter((_, k) => among[k] === rep));
  // The customers of a rep without hours fall to the others.
  const covered = sum(team.rates.filter((_, k) => hours[owners[k]] > 0)) / sum(team.rates);
  const mean = sum(loads.map((load, rep) => load * hours[rep])) / sum(hours) / covered;
  if (!(mean > 0)) return hours.map(() => ({ min: 0, max: Infinity }));
  const isNewTeam = hasNewcomer(team, geography);
  return loads.map((load, rep) => {
    const today = isNewTeam ? mean : (load * visitsOf(rep, team.owners)) / (visitsOf(rep, owners) || 1);
    return { min: Math.min(mean, today), max: Math.max(mean, today) };
  });
}

/** As a share of what the rep earns. */
export const unfairnessOf = (load: number, { min, max }: Band): number =>
  WEIGHT * (Math.max(0, min - load, load - max) / max) ** 2;
