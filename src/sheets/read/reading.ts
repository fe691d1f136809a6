// What the reader hands out. It is plain data, so that it can pass between workers.
import type { Language } from "../../i18n/language";
import type { DistanceUnit } from "../../model/distance";
import type { Origins } from "../../model/origins";
import type { Precision } from "../../model/precision";
import type { Allowances, Coordinates, Door, EstimatedTravel, Place, Problem } from "../../model/problem";
import type { Area, CellRef, CellValue } from "../grid";
import type { CalendarEntry } from "./calendar-sheet/entries";
import type { Field, SettingKey, TableKind } from "./catalogue";
import type { VisitLog } from "./history/read-log";
import type { Details } from "./customers/details";
import type { Destinations } from "./travel/destinations";

export interface ReadOptions {
  language: Language;
  /** Leaves out the customers and reps whose rows have errors. */
  skipFaultyRows?: boolean;
  /** As "2027-01-08". Where dates need a "Week of" and there is none, the Monday from this day on is assumed. */
  today?: string;
  /** Rows that count as if they stood in the Settings table, and win over it. */
  settings?: [setting: string, value: CellValue][];
  /** Reads only ids, positions and travel. Either table may be missing, and the problem is good only for travel times. */
  placesOnly?: boolean;
}

export interface Reading {
  /** Absent while `issues` holds an error. */
  problem?: Problem;
  /** Errors first. */
  issues: Issue[];
  /** Whether every error is in a row that `skipFaultyRows` would leave out. */
  canSkipFaultyRows: boolean;
  skippedRows: SkippedRow[];
  /** The lists of places, as far as they were found. */
  tables: Partial<Record<TableKind, FoundTable>>;
  /** The settings that count for this problem, given or assumed. */
  settings: UsedSetting[];
  /** A sentence for each default or unit that was assumed. */
  assumptions: string[];
  /** Rep ids by customer id, where a customer has a "Current rep". */
  currentReps: Map<string, string>;
  /** By customer id. */
  profiles: Map<string, CustomerProfile>;
  /** The most important first. */
  classes: CustomerClass[];
  /** Where a Classes table begins. It counts only by a setting. */
  classesTable?: { cell: CellRef; isUsed: boolean };
  planBy: PlanBy;
  /** The sign or code that the amounts show, such as "€" or "CHF", or `LOCAL_CURRENCY`. Absent where they show none. */
  currency?: string;
  /** Those of the assumptions that say what a visit is worth. */
  worthNotes: string[];
  /** Those that have a row with a value, whether or not they count. */
  givenSettings: SettingKey[];
  /** The rules behind days without a window and days off, for the wording of reasons and faults. */
  origins: Origins;

  /** Where each meeting is, in words, by its id. */
  venues: Map<string, string>;
  destinations: Destinations;
  /** What the hand-outs show of each customer besides name and address. */
  details?: Details;
  /** The setting as it is written. Only calendar files need it, so only they find fault with it. */
  timeZone?: string;
  /** The date of day 1, as "2027-01-11". */
  weekOf?: string;
  timeLimitSeconds?: number;
  /** False where times are plain hours from 0, as in the paper. */
  hasClockTimes: boolean;
  travel: TravelSource;
  /** Absent where the results are to show no distances. */
  distanceUnit?: DistanceUnit;
  candidateBases: Place[];
  /** The sheets that are read as the reps' calendar, and their entries that fall in the plan. */
  calendar: { sheets: string[]; entries: CalendarEntry[]; warnsOfHolidays: boolean };
  log: VisitLog;
  /** Where days start or end and meetings are, besides reps and customers. Each id is the one for travel times. */
  furtherPlaces: PlaceRow[];
  /** What stands for such a place but names none, and may be an address. */
  unlistedPlaces: string[];
  weeklyCostOfNewRep?: number;
}

/** What a visit is worth: its given profit, a share of the year's figures, or points by class or alike for all. */
export type PlanBy = "profit" | "revenue" | "class" | "visits";

/** With what the class and the values for all add to the customer's own cells. */
export interface CustomerProfile {
  /** The label of one of the reading's classes. */
  class?: string;
  /** Days from one visit to the next. */
  interval?: number;
  /** Dates are the day numbers of `values/date.ts`. They are read only where there are intervals or due dates. */
  lastVisit?: number;
  /** The stated one, or else the last visit plus the interval. */
  dueDate?: number;
  /** Of one visit: the profit, or in a plan without money the points that steer. */
  worth: number;
  /** What the worth was worked out from, in a plan by revenue. */
  annualMargin?: number;
  annualRevenue?: number;
}

/** A row of the Classes table, or a label that only the customers have. */
export interface CustomerClass {
  label: string;
  cell?: CellRef;
  /** In days. */
  visitEvery?: number;
  /** In hours. */
  duration?: number;
  profit?: number;
  marginShare?: number;
}

export interface Issue {
  severity: "error" | "warning";
  /** Names the kind of issue, such as "noCoordinates": a key of the reader's messages. */
  code: string;
  cell?: CellRef;
  cause: string;
  remedy: string;
  /** The column that it is about, so that a front end can offer another column or one value for all. */
  column?: { table: TableKind; field: Field };
  /** A choice that would settle it. */
  fix?: { label: string; choice: Choice };
  /** The further cells with this kind of issue, where there are too many to report each by itself. */
  alike?: { cell: CellRef; cause: string }[];
  /** On a warning about a column that is not used, but looks like a rule. */
  question?: Question;
}

/** What a column's cells are, whatever its header says. A "rule" shows only in the header's words. */
export type ContentKind =
  "hours" | "times" | "weekdays" | "dates" | "intervals" | "coordinates" | "degrees" | "reps" | "status" | "rule";

/** "This column looks like opening hours: take it, or ignore it?" Until it is answered, the column is not used. */
export interface Question {
  table: TableKind;
  header: string;
  holds: ContentKind;
  /** A few of its values, as the sheet shows them. */
  samples: string[];
  /** The ways to take it, the likeliest first. The last answer ignores it. */
  answers: Answer[];
  /** The one of `answers` that a set-up may accept unasked. Absent where only the user can tell. */
  proposal?: Answer;
}

export interface Answer {
  /** For a button: "Use as Opening hours". */
  label: string;
  choice: Choice;
  /** The same as a row for `ReadOptions.settings`. Joined by "=", it is the value of `--set`. */
  setting: [setting: string, value: string];
}

export interface SkippedRow {
  table: TableKind;
  id: string;
  name?: string;
  /** Of the row's first error. */
  cell: CellRef;
  cause: string;
}

export interface FoundTable {
  sheet: string;
  /** From the header to the last row that was read. */
  area: Area;
  /** The columns that have a header. Those without a `field` are not used. */
  columns: FoundColumn[];
  /** One value for all rows, or for those whose cell is empty. */
  valuesForAll: Partial<Record<Field, string>>;
  /** Faulty rows included. */
  rows: PlaceRow[];
  /** How many of `rows` are hidden or filtered. They count all the same. */
  hiddenRows: number;
  /** Other sheets that could hold this table. */
  otherSheets: string[];
}

export interface FoundColumn {
  column: number;
  header: string;
  field?: Field;
  /** By a row of the Settings table, not by its header. */
  isChosen?: boolean;
  /** By the words of its header and by its cells. */
  isInferred?: boolean;
  /** What it would be taken for, if that could not change the ids that plans refer to. */
  suggested?: "id" | "name";
  /** It adds to the field's own column. */
  part?: Part;
}

/** Of hours that are spread over several columns: "Monday opens", "Afternoon", "Window start 2". */
export interface Part {
  /** The same for the two ends of one period. */
  period: string;
  /** Absent where a cell has both ends. */
  edge?: "start" | "end";
  /** The customer is closed meanwhile. */
  isBreak?: boolean;
}

export interface PlaceRow extends Coordinates {
  id: string;
  name?: string;
  /** Its place in the list, which was its id before its columns were inferred. Formulas and travel times may use it. */
  formerId?: string;
  /** The row's id, or else its first cell. */
  cell: CellRef;
  address?: Address;
  /** Absent for a position that was typed or corrected, which counts as exact. */
  precision?: Precision;
  /** Absent unless the workbook has parking or realistic driving times. */
  door?: Door;
}

export interface Address {
  street?: string;
  houseNumber?: string;
  postcode?: string;
  town?: string;
  state?: string;
  country?: string;
}

export interface UsedSetting {
  key: SettingKey;
  label: string;
  /** In the label's unit; steps of rounding are hours. */
  value: string | number;
  isDefault: boolean;
  cell?: CellRef;
}

export interface TravelSource {
  /** A "mixed" problem takes some pairs from the Travel times sheet and estimates the others. */
  kind: "straightLine" | "sheet" | "mixed";
  sheet?: string;
  /** What the sheet says about where its times came from. */
  source?: string;
  estimatedPairs: number;
  /** For points that are not places of the problem. It is there even if the problem is not. */
  estimate: EstimatedTravel & Allowances;
}

/** What the user can decide about reading. Each is kept as one row of the Settings table; `undefined` removes it. */
export type Choice =
  /** A `header` of null is "no column". */
  | { kind: "column"; table: TableKind; field: Field; header: string | null | undefined }
  /** A column that is neither used nor asked about. */
  | { kind: "ignored"; table: TableKind; header: string; isIgnored: boolean }
  /** As typed: "30", "45 min", "8:00". A bare number has the unit of the column's header in the catalogue. */
  | { kind: "valueForAll"; table: TableKind; field: Field; value: string | undefined }
  | { kind: "sheet"; table: TableKind; sheet: string | undefined }
  | { kind: "setting"; key: SettingKey; value: string | number | undefined };
