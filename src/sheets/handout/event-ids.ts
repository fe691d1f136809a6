// An event's id names the plan that first had it, the rep, and what it is about. Calendars hold them, so they must not change.
import { fingerprint } from "../state/fingerprint";

/** A visit is told from the others to its customer by a number, so that its id survives a new day or time. */
export type Subject =
  | { kind: "visit"; customer: string }
  | { kind: "break" | "home" | "night" | "absence" }
  | { kind: "busy"; index: number };

/** A plan has at most 28 visits to a customer. The rest is room for the numbers that past visits keep. */
export const VISIT_NUMBERS = Array.from({ length: 60 }, (_, index) => index + 1);

/** `number` is that of the visit, and for any other subject the day of the plan. */
export function subjectKey(subject: Subject, number: number): string {
  if (subject.kind === "visit") return fingerprint([subject.kind, subject.customer, number]);
  return fingerprint([subject.kind, number, ...(subject.kind === "busy" ? [subject.index] : [])]);
}

export const repKey = (rep: string): string => fingerprint(rep);

export const eventId = (weekOf: string, rep: string, subject: string): string =>
  `${weekOf}-${rep}-${subject}@fieldweek`;

export const EVENT_ID = /^(\d{4}-\d\d-\d\d)-(\w+)-(\w+)@fieldweek$/;

export function partsOfId(id: string): { weekOf: string; rep: string; subject: string } {
  const [, weekOf, rep, subject] = EVENT_ID.exec(id) ?? [];
  return { weekOf, rep, subject };
}
