// A meeting is where the calendar puts it, whatever the planner does to the tours.
import type { IndexedProblem } from "../../../model/indexed";
import type { Problem } from "../../../model/problem";
import { schedulePlan } from "../../../model/schedule";
import type { Draft } from "../result";
import { isSameTour, tourKey, type VisitRef } from "./draft";
import { addVisit, dropVisit } from "./edits";
import { applyLocks } from "./locks";

/** Those that have one place in the plan. */
export function meetingsOf({ customers }: Problem): VisitRef[] {
  return customers.flatMap(({ id, meeting, fixedVisits = [] }) => {
    const [{ rep, day } = { rep: undefined, day: 0 }, ...more] = fixedVisits;
    return meeting && rep !== undefined && more.length === 0 ? { customer: id, rep, day } : [];
  });
}

/** The ids of the meetings, for a record that must tell them from customers once they have left the calendar. */
export function meetingIds({ customers }: Problem): string[] | undefined {
  const ids = customers.flatMap(({ id, meeting }) => (meeting ? id : []));
  return ids.length > 0 ? ids : undefined;
}

/**
 * The draft with each meeting in its own tour and in no other. A locked tour takes a meeting in only if it then breaks
 * no further rule; otherwise the next run names the lock and the meeting as the conflict that they are.
 */
export function withMeetings(indexed: IndexedProblem, given: Draft): Draft {
  const meetings = meetingsOf(indexed.problem);
  if (meetings.length === 0 || given.tours.length + given.locks.length === 0) return given;
  const locked = new Set(applyLocks(indexed.problem, given).lockedTours?.map(tourKey));
  let draft = given;
  for (const meeting of meetings) {
    const { customer } = meeting;
    const places = draft.tours.flatMap((tour) => tour.stops.filter((id) => id === customer).map(() => tour));
    const own = places.findIndex((tour) => isSameTour(tour, meeting));
    for (const { rep, day } of places.filter((_, index) => index !== own))
      draft = dropVisit(draft, { rep, day, customer });
    if (own >= 0) continue;
    const added = addVisit(indexed, draft, customer, meeting);
    const faultsOf = ({ tours }: Draft): number =>
      schedulePlan(
        indexed,
        tours.filter(({ rep }) => rep === meeting.rep),
      ).faults.filter((fault) => "day" in fault && fault.code !== "fixedVisitMissed").length;
    if (!locked.has(tourKey(meeting)) || faultsOf(added) <= faultsOf(draft)) draft = added;
  }
  return draft;
}
