// What differs from the plan before, in plain words.
import { JOB_TEXTS } from "../../../i18n/texts";
import { leading, type Wording } from "../../../model/fault-text";
import type { Change, TourRef } from "../result";

const tourText = ({ rep, day }: TourRef, wording: Wording): string => `${wording.rep(rep)}, ${wording.day(day)}`;

/** Without saying whom it concerns: "moved from Anna, Monday to Ben, Friday". */
export function changePhrase(change: Change, wording: Wording): string {
  const words = JOB_TEXTS[wording.language].results.change;
  switch (change.kind) {
    case "added":
      return words.added(tourText(change.to, wording));
    case "dropped":
      return words.dropped(tourText(change.from, wording));
    case "moved":
      return words.moved(tourText(change.from, wording), tourText(change.to, wording));
    default:
      return words[change.kind];
  }
}

export function changeText(change: Change, wording: Wording): string {
  const subject = "customer" in change ? wording.customer(change.customer) : tourText(change, wording);
  return `${leading(subject)}: ${changePhrase(change, wording)}.`;
}
