// Puts the rows of the Tours sheet into tours, in the order that the planner means.
import type { IndexedProblem } from "../../../model/indexed";
import type { TourDraft } from "../../../model/plan";
import { isSameTour, tourKey, withDrivesHome } from "../draft/draft";
import { addVisit } from "../draft/edits";
import type { Draft } from "../result";
import type { ReadRow } from "./row-reader";

export type VisitRow = ReadRow & { customer: string };

interface Ranked {
  visit: VisitRow;
  order: number;
  /** Settles equal orders. */
  nudge: number;
}

/** A visit that was given another's number takes that place: before it, or after it when moved towards the end. */
function nudgeOf(visit: VisitRow, order: number): number {
  const before = visit.before.find((written) => isSameTour(written, visit));
  return before ? Math.sign(order - before.order) : -1;
}

/** Rows of one tour that follow each other on the sheet. */
function blocksOf(visits: VisitRow[]): VisitRow[][] {
  const blocks: VisitRow[][] = [];
  visits.forEach((visit, index) => {
    if (index > 0 && isSameTour(visits[index - 1], visit)) blocks[blocks.length - 1].push(visit);
    else blocks.push([visit]);
  });
  return blocks;
}

/** A row without a number stays next to the row above it, or else to the first one below that has a number. */
function ranked(block: VisitRow[]): Ranked[] {
  const rankOf = (visit: VisitRow | undefined): Omit<Ranked, "visit"> | undefined =>
    visit?.order === undefined ? undefined : { order: visit.order, nudge: nudgeOf(visit, visit.order) };
  let rank = rankOf(block.find(({ order }) => order !== undefined)) ?? { order: 0, nudge: 0 };
  return block.map((visit) => ({ visit, ...(rank = rankOf(visit) ?? rank) }));
}

/** A row without a number that stands apart from the rest of its tour goes where it fits best. */
export function toursOf(indexed: IndexedProblem, visits: VisitRow[]): TourDraft[] {
  const isNumbered = (block: VisitRow[]): boolean => block.some(({ order }) => order !== undefined);
  const blocks = blocksOf(visits);
  const placed = new Map<string, Ranked[]>();
  const loose: VisitRow[] = [];
  for (const block of [...blocks.filter(isNumbered), ...blocks.filter((each) => !isNumbered(each))]) {
    const others = placed.get(tourKey(block[0]));
    if (others && !isNumbered(block)) loose.push(...block);
    else placed.set(tourKey(block[0]), [...(others ?? []), ...ranked(block)]);
  }
  const nights = new Set(visits.filter(({ staysOver }) => staysOver).map(tourKey));
  const tours = [...placed].map(([key, ranks]): TourDraft => {
    const stops = ranks.sort((a, b) => a.order - b.order || a.nudge - b.nudge).map(({ visit }) => visit.customer);
    return { rep: ranks[0].visit.rep, day: ranks[0].visit.day, stops, ...(nights.has(key) && { staysOver: true }) };
  });
  let draft: Draft = { tours: withDrivesHome(tours, indexed.problem.days), locks: [] };
  for (const { customer, rep, day } of loose) draft = addVisit(indexed, draft, customer, { rep, day });
  const place = ({ rep }: TourDraft): number => indexed.reps.get(rep)?.place ?? 0;
  return draft.tours.sort((a, b) => place(a) - place(b) || a.day - b.day);
}
