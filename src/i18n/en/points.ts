// What stands in for amounts where a plan counts no money.
import type { ReasonTexts, ReasonWording as Words } from "../../advice/reason-text";

const lead = (underLocks: boolean): string => (underLocks ? "Under your locks, no plan" : "No plan");
const others = ({ instead }: { instead: string[] }, w: Words) => w.list(instead.map(w.customer), { most: 3 });
const visits = (count: string): string => `${count} ${/^[+−]?1$/.test(count) ? "visit" : "visits"}`;

const sentences: Partial<ReasonTexts["sentences"]> = {
  costsMore: [
    "Not worth the drive",
    (r, w) => `In this plan, even the shortest way found (${w.rep(r.rep)}, ${w.day(r.day)}) is not worth the drive.`,
  ],
  displaced: [
    "Displaced",
    (r, w) =>
      `In this plan, other visits take the time: going there instead of to ${others(r, w)} ` +
      `(${w.rep(r.rep)}, ${w.day(r.day)}) would be no better.`,
  ],
  wouldGain: [
    "Could be added",
    (r, w) =>
      `In this plan, going there${r.instead.length ? ` instead of to ${others(r, w)}` : ""} ` +
      `(${w.rep(r.rep)}, ${w.day(r.day)}) would be better.`,
  ],
};

const rules: Partial<ReasonTexts["rules"]> = {
  earnsLess: [
    "Counts less",
    (r, w) => `With ${w.rep(r.rep)} on ${w.list(r.days.map(w.day), { most: 5 })}, the visit counts less.`,
  ],
};

export const points = {
  optimal: "This plan is optimal: no plan does better.",
  saving: (share: string, hours: string, underLocks: boolean) =>
    `${lead(underLocks)} whose visits count as much can save more than ${share}${hours && ` (${hours})`}.`,
  tooWide: "The bound is still too far off to say how good this plan is.",
  noMoney: "This plan counts visits and driving, not money",
  gridNote: "Customers in the order of their visits, with the tour's driving time beside the day.",
  today: (count: string, driving: string) =>
    `The best plan found within today's territories makes ${visits(count)}, with ${driving} of driving.`,
  free: (count: string, driving: string) => `Free assignment makes ${count}, with ${driving}.`,
  reasons: { sentences, rules },
  effect: (count: string | undefined, driving: string) => `${count ? `${visits(count)}, ` : ""}${driving} driving`,
  oneAtATime:
    "Each figure is for that one change alone, against the best plan found without it. After a change, look again.",
  nights: (rep: string, nights: number) =>
    `Allow ${rep} ${nights === 1 ? "one night" : `${nights} nights`} away in a row.`,
  nightsUsed: (nights: string) => `Nights away in the plan: ${nights}.`,
  searchAlone: "Part of the difference comes from a longer search and needs no change.",
};
