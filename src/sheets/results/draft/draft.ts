import { draftOf, type TourDraft } from "../../../model/plan";
import type { Draft, PlanResult, TourRef } from "../result";

export interface VisitRef extends TourRef {
  customer: string;
}

export const tourKey = ({ rep, day }: TourRef): string => `${day} ${rep}`;

export const isSameTour = (a: TourRef, b: TourRef): boolean => a.rep === b.rep && a.day === b.day;

export const draftOfResult = ({ plan, locks }: PlanResult): Draft => ({ tours: plan.tours.map(draftOf), locks });

/** Drops tours without visits, and adds the drive home wherever nothing else follows a night away. */
export function withDrivesHome(drafts: TourDraft[], days: number): TourDraft[] {
  const tours = drafts.filter(({ stops }) => stops.length > 0);
  const taken = new Set(tours.map(tourKey));
  return tours.flatMap((tour) => {
    const next = { rep: tour.rep, day: tour.day + 1, stops: [] };
    return tour.staysOver && next.day <= days && !taken.has(tourKey(next)) ? [tour, next] : [tour];
  });
}
