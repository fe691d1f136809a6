import type { IndexedProblem } from "../../model/indexed";
import type { VisitRef } from "../../sheets/results/draft";
import { addVisit, dropVisit, moveVisit, setNight, type Target } from "../../sheets/results/edits";
import { addLock, removeLock } from "../../sheets/results/locks";
import { withMeetings } from "../../sheets/results/meetings";
import type { Draft, Lock, TourRef } from "../../sheets/results/result";

/** One change that the planner makes in the pane. */
export type Edit =
  | { kind: "move"; visit: VisitRef; to: Target }
  | { kind: "add"; customer: string; to: Target }
  | { kind: "drop"; visit: VisitRef }
  | { kind: "night"; tour: TourRef; staysOver: boolean }
  | { kind: "lock" | "unlock"; lock: Lock };

function edited(indexed: IndexedProblem, draft: Draft, edit: Edit): Draft {
  switch (edit.kind) {
    case "move":
      return moveVisit(indexed, draft, edit.visit, edit.to);
    case "add":
      return addVisit(indexed, draft, edit.customer, edit.to);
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

export const applyEdit = (indexed: IndexedProblem, draft: Draft, edit: Edit): Draft =>
  withMeetings(indexed, edited(indexed, draft, edit));
