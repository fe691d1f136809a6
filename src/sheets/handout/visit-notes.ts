import { JOB_TEXTS } from "../../i18n/texts";
import { fixedVisitOn, isInside } from "../../model/rules";
import type { StopLeg } from "../results/days/legs";
import { lockKey } from "../results/draft/locks";
import type { TourRef } from "../results/result";
import type { View } from "../results/view";

/** In hours. Less waiting, or more room in a window, is not worth the rep's attention. */
const [NOTABLE_WAIT, TIGHT_WINDOW] = [10 / 60, 1];

/** What a rep should know of a visit's time: that it is agreed, that there is a wait, or how late it may start. */
export function visitNotes({ result, wording, language }: View): (tour: TourRef, visit: StopLeg) => string[] {
  const words = JOB_TEXTS[language].handout;
  const confirmed = new Set(result.locks.filter(({ kind }) => kind === "confirmed").map(lockKey));
  return ({ rep, day }, { customer, start, wait, windows }) => {
    const notes = wait >= NOTABLE_WAIT ? [words.wait(wording.hours(wait))] : [];
    if (customer.meeting) return [JOB_TEXTS[language].results.meeting, ...notes];
    const open = windows.filter((window) => isInside(start, window));
    const latest = Math.max(...open.map((window) => window.to));
    if (confirmed.has(lockKey({ kind: "visit", rep, day, customer: customer.id }))) return [words.confirmed, ...notes];
    if (
      fixedVisitOn(customer, day)?.start !== undefined ||
      (open.length > 0 && open.every(({ from, to }) => from === to))
    )
      return [words.appointment, ...notes];
    return open.length > 0 && latest - start <= TIGHT_WINDOW ? [words.startBy(wording.time(latest)), ...notes] : notes;
  };
}
