// Decides which of a rep's earlier events each planned one continues, and which earlier ones are off.
import { DAY_MS, momentOf } from "../dates";
import type { PlannedEvent } from "./calendar-events";
import { eventId, partsOfId, subjectKey, VISIT_NUMBERS } from "./event-ids";
import type { HandedOut, IssuedEvent } from "./handed-out";

/** Times are in milliseconds, as if the rep's local time were UTC. */
interface Period {
  weekOf: string;
  days: number;
  now: number;
}

const dayOf = (time: number): number => Math.floor(time / DAY_MS);

/** Gives the function that lists the earlier ids, of whatever plan, that are about the same thing as an event. */
function namesakeFinder(rep: string, earlier: HandedOut, weekOf: string): (event: PlannedEvent) => string[] {
  const weeks = [...new Set(Object.keys(earlier).map((id) => partsOfId(id).weekOf))];
  const bySubject = new Map<string, string[]>();
  for (const id of Object.keys(earlier)) {
    const { subject } = partsOfId(id);
    bySubject.set(subject, [...(bySubject.get(subject) ?? []), id]);
  }
  return ({ subject, day }) => {
    if (weeks.length === 0) return [];
    if (subject.kind === "visit") return VISIT_NUMBERS.flatMap((n) => bySubject.get(subjectKey(subject, n)) ?? []);
    const dayIn = (week: string): number => day + dayOf(Date.parse(weekOf) - Date.parse(week));
    return weeks.map((week) => eventId(week, rep, subjectKey(subject, dayIn(week)))).filter((id) => id in earlier);
  };
}

/** `rep` is the rep's key, and `earlier` holds only that rep's events. `ids` are in the order of `planned`. */
export function reconcile(
  rep: string,
  planned: PlannedEvent[],
  earlier: HandedOut,
  { weekOf, days, now }: Period,
): { ids: string[]; cancelled: string[] } {
  const [from, to] = [1, days + 1].map((day) => momentOf(weekOf, day).getTime());
  const isAhead = ({ start }: IssuedEvent): boolean => start >= Math.max(from, now);
  // Beyond its last day, a plan takes back only what it handed out itself, before it was shortened.
  const isReplaced = (event: IssuedEvent): boolean => isAhead(event) && (event.start < to || event.weekOf === weekOf);
  const canMove = (event: IssuedEvent): boolean => isReplaced(event) || (isAhead(event) && event.weekOf < weekOf);

  const namesakes = namesakeFinder(rep, earlier, weekOf);
  const pairs = planned.flatMap((event, index) => {
    const start = momentOf(weekOf, event.day, event.from).getTime();
    return namesakes(event).flatMap((id) => {
      const before = earlier[id];
      const stays = event.subject.kind !== "visit" || dayOf(before.start) === dayOf(start);
      if (!stays && !canMove(before)) return [];
      return {
        id,
        index,
        isCancelled: Number(!!before.isCancelled),
        shift: stays ? 0 : Math.abs(before.start - start),
      };
    });
  });
  pairs.sort((a, b) => Math.sign(a.shift) - Math.sign(b.shift) || a.isCancelled - b.isCancelled || a.shift - b.shift);
  const kept = new Map<number, string>();
  const used = new Set<string>();
  for (const { id, index } of pairs) {
    if (kept.has(index) || used.has(id)) continue;
    kept.set(index, id);
    used.add(id);
  }

  function newId({ subject, day }: PlannedEvent): string {
    const nth = (number: number): string => eventId(weekOf, rep, subjectKey(subject, number));
    if (subject.kind !== "visit") return nth(day);
    let number = 1;
    while (used.has(nth(number)) || nth(number) in earlier) number++;
    used.add(nth(number));
    return nth(number);
  }
  return {
    ids: planned.map((event, index) => kept.get(index) ?? newId(event)),
    cancelled: Object.keys(earlier).filter((id) => !used.has(id) && isReplaced(earlier[id])),
  };
}
