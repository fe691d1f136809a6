// A relaxation in which a rep's days with the same hours are alike: a customer is open whenever any of those days
// allows, and earns the most that any of them gives. It has far fewer pricing problems, and its bounds hold for the
// real problem.
import type { Instance } from "./instance";
import { groupsOf, haveSameHours, isOpenIn, type Shift } from "./shifts";
import { mergedWindows, packWindows, windowsOf, type Windows } from "./windows";

export function withMergedDays(instance: Instance): Instance {
  const { customerCount } = instance;
  const unions: { kinds: Windows[]; union: Windows }[] = [];
  const unionOf = (kinds: Windows[]): Windows => {
    const known = unions.find(
      (other) => `${other.kinds.map((kind) => kinds.indexOf(kind))}` === `${[...kinds.keys()]}`,
    );
    if (known || kinds.length === 1) return known?.union ?? kinds[0];
    const lists = Array.from({ length: customerCount }, (_, k) =>
      mergedWindows(kinds.flatMap((kind) => windowsOf(kind, k))),
    );
    unions.push({ kinds, union: packWindows(lists) });
    return unions[unions.length - 1].union;
  };

  const merge = (group: Shift[]): Shift => {
    const mayVisit = new Uint8Array(customerCount);
    const earnings = group[0].earnings.slice();
    for (const shift of group)
      for (let k = 0; k < customerCount; k++) {
        if (!isOpenIn(shift, k)) continue;
        earnings[k] = mayVisit[k] ? Math.max(earnings[k], shift.earnings[k]) : shift.earnings[k];
        mayVisit[k] = 1;
      }
    const days = group.flatMap((shift) => shift.days).sort((a, b) => a - b);
    return {
      ...group[0],
      days,
      windows: unionOf([...new Set(group.map(({ windows }) => windows))]),
      earnings,
      mayVisit,
    };
  };

  const shifts: Shift[] = [];
  for (const rep of instance.reps) {
    const own = instance.shifts.filter((shift) => shift.rep === rep);
    const groups = groupsOf(own, haveSameHours);
    // Trips that lead from one kind of day into another need their days in order.
    const keepsDays = rep.maxNights > 0 && groups.length > 1;
    const merged = keepsDays ? own.map((shift) => ({ ...shift })) : groups.map(merge);
    for (const shift of merged) {
      shift.index = shifts.push(shift) - 1;
      if (keepsDays) shift.next &&= merged[own.indexOf(shift.next)];
      else shift.next = rep.maxNights > 0 ? shift : undefined;
    }
  }
  return { ...instance, shifts, areDaysMerged: true };
}
