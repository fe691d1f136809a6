import type { Busy } from "./problem";

interface OnTour {
  rep: string;
  day: number;
}

interface AtStop extends OnTour {
  customer: string;
}

/** A broken rule, with its numbers. Times and lengths are in hours. */
export type Fault =
  | ({ code: "unknownRep" | "noSuchDay" | "dayOff" | "twoTours" | "emptyTour" | "noBreak" } & OnTour)
  | ({ code: "lockedTourChanged" | "noTourAfterNight" | "wrongTimes" } & OnTour)
  | ({ code: "unknownCustomer" | "notThisReps" | "closed" } & AtStop)
  /** `from` and `to` are customers; an absent one is where the rep's day starts or ends. */
  | ({ code: "noRoad"; from?: string; to?: string } & OnTour)
  | ({ code: "outOfReach"; hours: number; limit: number } & AtStop)
  | ({ code: "tooLate"; arrival: number; latest: number } & AtStop)
  | ({ code: "homeTooLate"; arrival: number; latest: number } & OnTour)
  | ({ code: "dayTooLong"; hours: number; limit: number } & OnTour)
  | ({ code: "tooManyNights" | "tooManyDailyVisits"; count: number; limit: number } & OnTour)
  /** Without `customer`, it is a drive that has no time beside the busy span. */
  | ({ code: "busy"; busy: Busy; customer?: string } & OnTour)
  | ({ code: "wrongValue"; stated: number; value: number } & Partial<OnTour>)
  | { code: "tooManyHours"; rep: string; hours: number; limit: number }
  | { code: "tooManyHoursOnDays"; rep: string; days: number[]; hours: number; limit: number }
  | { code: "tooManyTours" | "repTooFewVisits" | "repTooManyVisits"; rep: string; count: number; limit: number }
  | { code: "tooFewVisits" | "tooManyVisits"; customer: string; count: number; limit: number }
  | { code: "quotaMissed" | "quotaExceeded"; customer: string; days: number[]; count: number; limit: number }
  | { code: "severalReps"; customer: string; reps: string[] }
  | { code: "visitsTooClose"; customer: string; days: [number, number]; limit: number }
  | { code: "fixedVisitMissed"; customer: string; day: number; rep?: string; start?: number };
