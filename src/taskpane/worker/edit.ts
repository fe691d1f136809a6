import type { Opened } from "../../job/open";
import { indexProblem } from "../../model/indexed";
import type { Origins } from "../../model/origins";
import type { Problem } from "../../model/problem";
import { isSameTour, type VisitRef } from "../../sheets/results/draft/draft";
import { addVisit, dropVisit, moveVisit, setNight, type Target } from "../../sheets/results/draft/edits";
import { addLock, applyLocks, removeLock } from "../../sheets/results/draft/locks";
import { withMeetings } from "../../sheets/results/draft/meetings";
import type { Draft, Lock, TourRef } from "../../sheets/results/result";

/** Adds a visit, or moves the one that the customer has on the tour `from`. */
export interface Placing {
  kind: "place";
  customer: string;
  from?: TourRef;
  to: Target;
  /** The visit is locked to this time. */
  start?: number;
  /** The visits of that tour that make room. */
  instead?: string[];
  /** Further ones that make room, and go to the tour `from`. In the order of their positions there. */
  swapped?: { customer: string; position: number }[];
}

/** One change that the planner makes in the pane. */
export type Edit =
  | Placing
  | { kind: "drop"; visit: VisitRef }
  | { kind: "night"; tour: TourRef; staysOver: boolean }
  | { kind: "lock" | "unlock"; lock: Lock };

export const draftIn = ({ draft }: Opened): Draft => draft ?? { tours: [], locks: [] };

function placed(problem: Problem, draft: Draft, placing: Placing, origins?: Origins): Draft {
  const { customer, from, to, start, instead = [], swapped = [] } = placing;
  const here = { rep: to.rep, day: to.day };
  const timed: Lock[] = start === undefined ? [] : [{ kind: "confirmed", ...here, customer, start }];
  // The position is chosen with an eye to the confirmed times, and as if the customer were due.
  const confirmed = draft.locks.filter((lock) => lock.kind === "confirmed" && isSameTour(lock, here));
  const locks: Lock[] = [{ kind: "visit", ...here, customer }, ...confirmed, ...timed];
  const heeded = locks.reduce(addLock, { tours: [], locks: [] });
  const indexed = indexProblem(applyLocks(problem, heeded, origins));
  const leaving = [...instead, ...swapped.map((other) => other.customer)];
  const roomy = leaving.reduce((rest, other) => dropVisit(rest, { ...here, customer: other }), draft);
  const moved = from ? moveVisit(indexed, roomy, { ...from, customer }, to) : addVisit(indexed, roomy, customer, to);
  const filled = swapped.reduce(
    (rest, { customer: other, position }) => addVisit(indexed, rest, other, { ...from!, position }),
    moved,
  );
  return timed.reduce(addLock, filled);
}

export function applyEdit(problem: Problem, draft: Draft, edit: Edit, origins?: Origins): Draft {
  const indexed = indexProblem(problem);
  function edited(): Draft {
    switch (edit.kind) {
      case "place":
        return placed(problem, draft, edit, origins);
      case "drop":
        return dropVisit(draft, edit.visit);
      case "night":
        return setNight(indexed, draft, edit.tour, edit.staysOver);
      case "lock":
        return addLock(draft, edit.lock);
      case "unlock":
        return removeLock(draft, edit.lock);
    }
  }
  return withMeetings(indexed, edited());
}
