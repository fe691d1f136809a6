import * as shape from "./shapes";

/** What sets one generated week apart. */
export interface WeekSpec {
  name: string;
  customers: number;
  reps: number;
  /** The side of the square region. */
  km: number;
  seconds: number;
  /** Slow traffic, and opening hours that differ by weekday. */
  isCity?: boolean;
  /** Hours limits, must-visits and repeats. */
  isHard?: boolean;
  hasBreaks?: boolean;
  hasNights?: boolean;
  /** Applied in turn to the plain week. */
  shapes?: shape.Shape[];
  /** Every good plan visits everyone, so shares are of the cost of driving. */
  fitsEveryone?: boolean;
}

/** Weeks of the same size and region have the same places, so that a rule's effect can be read off. */
export const WEEKS: WeekSpec[] = [
  { name: "week-100", customers: 100, reps: 2, km: 120, seconds: 10 },
  { name: "week-200", customers: 200, reps: 3, km: 160, seconds: 10 },
  { name: "week-300", customers: 300, reps: 5, km: 130, seconds: 20 },
  { name: "city-400", customers: 400, reps: 5, km: 35, seconds: 30, isCity: true },
  { name: "week-500", customers: 500, reps: 8, km: 220, seconds: 30 },
  { name: "week-1000", customers: 1000, reps: 16, km: 280, seconds: 60 },
  { name: "week-2000", customers: 2000, reps: 32, km: 380, seconds: 60 },
  { name: "week-5000", customers: 5000, reps: 80, km: 600, seconds: 120 },
  { name: "hard-500", customers: 500, reps: 8, km: 220, seconds: 30, isHard: true },
  { name: "breaks-200", customers: 200, reps: 3, km: 160, seconds: 30, hasBreaks: true },
  { name: "rural-200", customers: 200, reps: 3, km: 400, seconds: 60 },
  { name: "rural-nights-200", customers: 200, reps: 3, km: 400, seconds: 60, hasNights: true },
  { name: "open-300", customers: 300, reps: 5, km: 130, seconds: 20, shapes: [shape.alwaysOpen] },
  { name: "territories-600", customers: 600, reps: 10, km: 240, seconds: 30, shapes: [shape.territories] },
  { name: "one-rep-1500", customers: 1500, reps: 1, km: 300, seconds: 20 },
  ...[
    { name: "everyone-150", customers: 150, reps: 4, km: 100, seconds: 10, shapes: [shape.mustVisitAll] },
    { name: "everyone-600", customers: 600, reps: 17, km: 200, seconds: 30, shapes: [shape.mustVisitAll] },
    { name: "spare-600", customers: 600, reps: 17, km: 200, seconds: 30, shapes: [shape.equalProfits(400)] },
    { name: "rich-150", customers: 150, reps: 4, km: 100, seconds: 10, shapes: [shape.equalProfits(50_000)] },
  ].map((spec) => ({ ...spec, fitsEveryone: true })),
  { name: "contract-400", customers: 400, reps: 8, km: 200, seconds: 30, shapes: [shape.worksAgreement] },
  { name: "contract-1200", customers: 1200, reps: 24, km: 350, seconds: 60, shapes: [shape.worksAgreement] },
  { name: "short-calls-300", customers: 300, reps: 2, km: 25, seconds: 20, isCity: true, shapes: [shape.shortCalls] },
  { name: "short-calls-600", customers: 600, reps: 4, km: 35, seconds: 30, isCity: true, shapes: [shape.shortCalls] },
  { name: "orienteering-300", customers: 300, reps: 1, km: 140, seconds: 20, shapes: [shape.orienteering] },
  { name: "month-150", customers: 150, reps: 1, km: 100, seconds: 10, shapes: [shape.inWeeks(4), shape.repeats] },
  { name: "month-600", customers: 600, reps: 4, km: 170, seconds: 30, shapes: [shape.inWeeks(4), shape.repeats] },
  { name: "month-2000", customers: 2000, reps: 14, km: 320, seconds: 60, shapes: [shape.inWeeks(4), shape.repeats] },
  { name: "rhythm-week-500", customers: 500, reps: 8, km: 220, seconds: 30, shapes: [shape.rhythms] },
  {
    name: "rhythm-fortnight-600",
    customers: 600,
    reps: 6,
    km: 200,
    seconds: 30,
    shapes: [shape.inWeeks(2), shape.rhythms],
  },
  {
    name: "rhythm-month-600",
    customers: 600,
    reps: 4,
    km: 170,
    seconds: 30,
    shapes: [shape.inWeeks(4), shape.rhythms],
  },
  {
    name: "rhythm-month-2000",
    customers: 2000,
    reps: 14,
    km: 320,
    seconds: 60,
    shapes: [shape.inWeeks(4), shape.rhythms, shape.territories],
  },
];
