import type { ReasonWording as Words } from "../../advice/reason-text";
import type * as en from "../en/points";

const lead = (underLocks: boolean): string => (underLocks ? "Unter Ihren Sperren kann kein Plan" : "Kein Plan kann");
const others = ({ instead }: { instead: string[] }, w: Words) => w.list(instead.map(w.customer), { most: 3 });
const visits = (count: string): string => `${count} ${/^[+−]?1$/.test(count) ? "Besuch" : "Besuche"}`;

export const points: typeof en.points = {
  optimal: "Dieser Plan ist optimal: Kein Plan ist besser.",
  saving: (share, hours, underLocks) =>
    `${lead(underLocks)} bei gleichwertigen Besuchen mehr als ${share} sparen${hours && ` (${hours})`}.`,
  tooWide: "Die Schranke ist noch zu weit entfernt, um zu sagen, wie gut dieser Plan ist.",
  noMoney: "Dieser Plan zählt Besuche und Fahrzeit, kein Geld",
  gridNote: "Die Kunden in der Reihenfolge der Besuche, neben dem Tag die Fahrzeit der Tour.",
  today: (count, driving) =>
    `Der beste gefundene Plan in den heutigen Gebieten schafft ${visits(count)} bei ${driving} Fahrzeit.`,
  free: (count, driving) => `Die freie Zuordnung schafft ${count} bei ${driving}.`,
  reasons: {
    sentences: {
      costsMore: [
        "Fahrt lohnt nicht",
        (r, w) =>
          `In diesem Plan lohnt auch der kürzeste gefundene Weg (${w.rep(r.rep)}, ${w.day(r.day)}) die Fahrt nicht.`,
      ],
      displaced: [
        "Verdrängt",
        (r, w) =>
          `In diesem Plan brauchen andere Besuche die Zeit: Ein Besuch hier statt bei ${others(r, w)} ` +
          `(${w.rep(r.rep)}, ${w.day(r.day)}) wäre nicht besser.`,
      ],
      wouldGain: [
        "Könnte hinzukommen",
        (r, w) =>
          `In diesem Plan wäre ein Besuch hier${r.instead.length ? ` statt bei ${others(r, w)}` : ""} ` +
          `(${w.rep(r.rep)}, ${w.day(r.day)}) besser.`,
      ],
    },
    rules: {
      earnsLess: [
        "Zählt weniger",
        (r, w) => `Mit ${w.rep(r.rep)} am ${w.list(r.days.map(w.day), { most: 5 })} zählt der Besuch weniger.`,
      ],
    },
  },
  effect: (count, driving) => `${count ? `${visits(count)}, ` : ""}${driving} Fahrzeit`,
  oneAtATime:
    "Jede Angabe gilt für diese eine Änderung, gegenüber dem besten gefundenen Plan ohne sie. Prüfen Sie nach einer Änderung erneut.",
  nights: (rep, nights) =>
    `Erlauben Sie ${rep} ${nights === 1 ? "eine Übernachtung" : `${nights} Übernachtungen`} in Folge.`,
  nightsUsed: (nights) => `Übernachtungen im Plan: ${nights}.`,
  searchAlone: "Ein Teil des Unterschieds stammt aus der längeren Suche und braucht keine Änderung.",
};
