import type { Language } from "../../i18n/language";
import type { DistanceUnit } from "../../model/distance";
import type { Fault } from "../../model/faults";
import type { Origins } from "../../model/origins";
import type { PlacedVisit } from "../../model/overrides";
import type { Plan, TourDraft } from "../../model/plan";
import type { Problem } from "../../model/problem";
import type { CalendarEntry } from "../read/calendar-sheet/entries";
import type { Details } from "../read/customers/details";
import type { Destinations } from "../read/travel/destinations";
import type { Coverage } from "./coverage/coverage";
import type { Moment } from "./moment";

/** A locked visit keeps its rep and day, and a confirmed one its time too. A tour or a day is kept as it is. */
export type Lock =
  | { kind: "visit"; rep: string; day: number; customer: string }
  | { kind: "confirmed"; rep: string; day: number; customer: string; start: number }
  | { kind: "tour"; rep: string; day: number }
  | { kind: "day"; day: number };

/** A plan as the planner edits it: tours without times, and what must stay as it is. */
export interface Draft {
  tours: TourDraft[];
  locks: Lock[];
}

export interface TourRef {
  rep: string;
  day: number;
}

export type Change =
  | { kind: "added"; customer: string; to: TourRef }
  | { kind: "dropped"; customer: string; from: TourRef }
  | { kind: "moved"; customer: string; from: TourRef; to: TourRef }
  | ({ kind: "reordered" | "nightAdded" | "nightDropped" } & TourRef);

export interface PlanChanges {
  /** Null where the earlier plan breaks a rule under the present inputs, so that the two cannot be compared. */
  valueBefore: number | null;
  list: Change[];
  /** Of a plan that is in use: the visits that keep their rep and day but not their time, and when each `was` to start. */
  retimed?: (TourRef & { customer: string; was: number })[];
}

/** The best plan found in which every customer with a current rep stays with that rep. */
export type Comparison = Pick<Plan, "status" | "value" | "bound"> & { visits: number; driving?: number };

/** A row of the inputs that was left out, or a remark on the inputs. */
export interface InputNote {
  /** Such as "Customers!C7". */
  where?: string;
  text: string;
}

/** All that is known of a run or a check. It is stored in the workbook, so it holds only plain data. */
export interface PlanResult {
  /** After a check, `bound` and `gap` are null unless an earlier proof still covers the plan. */
  plan: Plan;
  locks: Lock[];
  /** The planner's own visits to which the rhythm or an owner's claim has given way. */
  overrides?: PlacedVisit[];
  /** The ids of those stops that are meetings. */
  meetings?: string[];
  /** What `inputsFingerprint` gave for the problem that was solved or checked. */
  inputs: string;
  /** When the run ended, in local time: "2027-01-08T16:30". */
  madeAt: string;
  /** The Monday that is day 1: "2027-01-11". */
  weekOf?: string;
  /** Present for a plan that was edited by hand and checked: every rule that it breaks. */
  faults?: Fault[];
  /** The bound of the last run, with fingerprints of its locks. A check may reuse it while they and the inputs stand. */
  proof?: { bound: number; locks: string[] };
  /** Present once the plan is in use. What lies before `from` is fact. A steady run kept close to the plan before. */
  replanned?: { from: Moment; isSteady: boolean };
  run?: { seconds: number; timeLimit: number; wasStopped?: boolean };
  changes?: PlanChanges;
  comparison?: Comparison;
  skippedRows?: InputNote[];
  /** Assumed defaults and warnings. */
  notes?: InputNote[];
  /** Where the travel times came from, such as a routing service. */
  travelSource?: string;
}

/** What is needed beside a result to put it into words and cells. It is not stored. */
export interface ResultContext {
  /** As read, without the locks. */
  problem: Problem;
  language: Language;
  /** Whether times are times of day. The default is a guess from the reps' hours. */
  clock?: boolean;
  origins?: Origins;
  notVisited?: { customer: string; label: string; text: string }[];
  /** Absent where no customer has a rhythm. */
  coverage?: Coverage;
  /** Those that have customers, the most important first. */
  classes?: { label: string; customers: string[] }[];
  currency?: string;
  map?: { png: Uint8Array; width: number; height: number; description: string };
  /** By customer id, for the agenda and the calendar. */
  addresses?: ReadonlyMap<string, string>;
  details?: Details["values"];
  calendarEntries?: CalendarEntry[];
  /** Where each meeting is, by its id. */
  venues?: ReadonlyMap<string, string>;
  destinations?: Destinations;
  distanceUnit?: DistanceUnit;
  /** Rep ids by customer id. */
  currentReps?: ReadonlyMap<string, string>;
}
