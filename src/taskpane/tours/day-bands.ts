import type { DayView } from "../worker/views";
import type { Band } from "./TimeBar";

/** What lies behind a tour: the day's hours and the entries of its calendar. A split shift shows as a gap. */
export const dayBands = ({ shifts, pauses }: DayView): Band[] => [
  ...shifts.map((shift): Band => ({ kind: "shift", ...shift })),
  ...pauses.filter(({ name }) => name).map(({ from, to }): Band => ({ kind: "busy", from, to })),
];
