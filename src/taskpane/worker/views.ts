// What the worker tells the page: plain data, with its sentences already in the user's language.
import type { Opened } from "../../job/open";
import type { WordedProgress } from "../../job/progress";
import type { Scene } from "../../map/scene";
import type { Account } from "../../model/account";
import type { Plan } from "../../model/plan";
import type { Span } from "../../model/problem";
import type { CellRef } from "../../sheets/grid";
import type { TableKind } from "../../sheets/read/catalogue";
import type { FoundColumn, FoundTable, Issue, Reading } from "../../sheets/read/reading";
import type { RepChanges } from "../../sheets/results/changes/changes-by-rep";
import type { LabelledRow, Urgency } from "../../sheets/results/coverage/coverage-text";
import type { Segment } from "../../sheets/results/days/legs";
import type { Pause } from "../../sheets/results/days/rep-plans";
import type { Lock, TourRef } from "../../sheets/results/result";
import type { Verdict } from "../../sheets/results/verdict";
import type { Offer } from "../../sheets/setup/recommended";
import type { WeekStanding } from "../next-week/week-standing";
import type { WeekView } from "../week/week-view";

export interface Snapshot {
  input: InputView;
  plan?: PlanView;
  /** How much of the week is past. */
  week?: WeekView;
  /** Why the last run gave no plan. */
  deadEnd?: DeadEnd;
  /** How the plan that is shown differs from what the workbook holds, or from its inputs. */
  standing: Standing;
  /** Rows of the Tours sheet that could not be read. */
  sheetProblems: Complaint[];
  stored: Opened["stored"]["kind"];
  /** Whether the set-up comes first, or would remove an error. */
  setup?: "due" | "helps";
  /** The recommended settings that an older workbook lacks. */
  offer?: Offer;
  weeks?: WeekStanding;
  /** Things to tell once, such as a copy that was kept. */
  remarks: string[];
}

export type Complaint = Omit<Issue, "code"> & { code?: string };

export interface Standing {
  /** Edits that wait for "Check plan". "locks" means that no visit has changed. */
  edits?: "pane" | "locks" | "sheet";
  /** A result that is not in the workbook yet. */
  isUnsaved: boolean;
  inputsChanged: boolean;
  /** The planner has said so of this very plan. */
  isHandedOut: boolean;
  /** Those that the planner has not accepted yet. */
  newAssumptions: string[];
}

export interface TableView extends Omit<FoundTable, "rows" | "columns"> {
  rowCount: number;
  columns: (FoundColumn & { isHandedOut: boolean })[];
}

export interface InputView extends Pick<
  Reading,
  "issues" | "canSkipFaultyRows" | "skippedRows" | "settings" | "assumptions" | "weekOf" | "timeZone"
> {
  canRun: boolean;
  /** A fresh template, whose empty lists are no fault. */
  isUnfilled: boolean;
  /** The addresses that wait for their coordinates. */
  unplaced: string[];
  /** The headers of those that the hand-outs show. */
  detailColumns: string[];
  /** The user's own sheets that hold anything. */
  sheets: string[];
  tables: Partial<Record<TableKind, TableView>>;
  /** The length of the horizon, and on how many of its days any rep works. */
  days?: number;
  workingDays?: number;
  travel: Reading["travel"]["kind"];
  /** `entries` are those in the plan. */
  calendar: { hasSheet: boolean; entries: Line[]; reps: { id: string; name?: string }[] };
}

/** A sentence that may lead to a cell, or to a tour of the plan. */
export interface Line {
  text: string;
  cell?: CellRef;
  tour?: TourRef;
  customer?: string;
}

export interface DeadEnd {
  isProved: boolean;
  verdict: Verdict;
  conflicts: Line[];
}

/** How a plan's figures are written. */
export interface Units {
  clock: boolean;
  /** Its amounts are not money, and must not be shown. */
  inPoints: boolean;
  /** Such as "€" or "CHF". */
  currency?: string;
}

export interface PlanView extends Pick<Plan, "status" | "bound">, Units {
  value: number;
  account: Account;
  verdict: Verdict;
  /** The length of the horizon, and the days of it on which anyone works. */
  days: number;
  workingDays: number[];
  /** The hours that the timeline spans. */
  axis: Span;
  customerCount: number;
  reps: RepView[];
  hasLocks: boolean;
  lockedDays: number[];
  /** The most urgent first. */
  leftOut: LeftOut[];
  coverage?: { overdue: number; sentences: string[] } & Record<
    "byClass" | "byRep",
    (LabelledRow & { lacksHours: boolean })[]
  >;
  faults: Line[];
  givenUp: Line[];
  /** While edits wait for their check: the account of the plan without them. */
  accountBefore?: Account;
  changes?: { valueBefore: number | null; list: Line[]; byRep?: RepChanges[] };
  comparison?: { today: number | null; gain?: string; sentences: string[] };
  scene?: Scene;
  agendaSheet?: string;
}

export interface RepView {
  id: string;
  name: string;
  /** The position in the problem, which picks the colour. */
  index: number;
  /** Those on which the rep works, has a tour, or is absent for a reason. */
  days: DayView[];
  /** Hours and visits against their limits, in words. */
  limits: string[];
  /** Where it is the rep's own. */
  costPerHour?: number;
  /** On which the rep's own tour is locked, be it a day at home. */
  lockedDays: number[];
  mayStayOver: boolean;
  visits: number;
  value: number;
  tours: TourView[];
}

export interface DayView {
  day: number;
  works: boolean;
  /** Two for a split shift; none on a day off. */
  shifts: Span[];
  /** The same in words, for a rep whose hours are not the same each day. */
  hours?: string;
  pauses: Pause[];
  /** Why the rep is off. */
  absence?: string;
  maxVisits?: number;
}

export interface TourView extends TourRef {
  depart: number;
  return: number;
  value: number;
  /** With the meetings, which `visits` does not count. */
  stops: StopView[];
  visits: number;
  segments: Segment[];
  /** In words, with its unit. */
  distance?: string;
  /** Absent where the rep stays over. */
  driveHome?: number;
  /** The name of the customer near whom the rep spent the night. */
  origin?: string;
  /** The names of the places at which the day starts and ends, other than the base. */
  start?: string;
  end?: string;
  faults: string[];
  /** For navigation; a long tour needs several. */
  links: string[];
}

export interface StopView {
  customer: string;
  name: string;
  address?: string;
  isMeeting: boolean;
  profit: number;
  drive: number;
  parking: number;
  wait: number;
  start: number;
  end: number;
  /** When the visit may start. */
  windows: Span[];
  /** For navigation to this stop alone. */
  link?: string;
  /** The visit's own lock. */
  lock?: Extract<Lock, { customer: string }>["kind"];
  isFaulty: boolean;
}

export interface LeftOut {
  customer: string;
  name: string;
  address?: string;
  label: string;
  text: string;
  urgency: Urgency;
}

export type RunProgress = WordedProgress & { units: Units };

export interface Download {
  name: string;
  bytes: Uint8Array;
  type: string;
}
