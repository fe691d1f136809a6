// Why a customer is left out. Reasons that hold only for this plan say so at the start.
import type { ReasonTexts, ReasonWording as Words } from "../../advice/reason-text";

const times = (r: { arrival: number; latest: number }, w: Words) => w.times(r.arrival, r.latest);
const lengths = (r: { hours: number; limit: number }, w: Words) => w.lengths(r.hours, r.limit);
const others = ({ instead }: { instead: string[] }, w: Words) => w.list(instead.map(w.customer), { most: 3 });

const sentences: ReasonTexts["sentences"] = {
  noVisitWanted: ["No visit wanted", () => "Max visits is 0."],
  notDue: [
    "Not due",
    ({ dueDay }, w) =>
      dueDay > w.days
        ? `Not due until ${dueDay - w.days === 1 ? "the day" : `${w.number(dueDay - w.days)} days`} after the plan ends.`
        : `Not due until ${w.day(dueDay)}, and closed on the working days from then on.`,
  ],
  closed: ["Closed", () => "No visit can start on any working day: closed, or open too briefly."],
  noRepWorks: ["No rep at work", (_, w) => `${w.noRep} is available in the planning period.`],
  noRoad: ["No road", (_, w) => `${w.noRep} has a road there and back.`],
  repNotAllowed: [
    "Allowed reps",
    ({ rep }, w) =>
      rep === undefined ? "No rep is allowed to visit." : `No allowed rep can make the visit, but ${w.rep(rep)} could.`,
  ],
  tooLate: [
    "Window out of reach",
    (r, w) =>
      `${w.noRep} can get there inside the window: the nearest, ${w.rep(r.rep)}, arrives ${times(r, w)[0]} at the earliest; ` +
      `the window ends ${times(r, w)[1]}.`,
  ],
  homeTooLate: [
    "Not home in time",
    (r, w) =>
      `${w.noRep} can make the visit and be home in time: ${w.rep(r.rep)} is back at ${times(r, w)[0]} at the earliest; ` +
      `the working day ends ${times(r, w)[1]}.`,
  ],
  dayTooLong: [
    "Too many hours",
    (r, w) =>
      `${w.noRep} has the hours: the visit and the drives take ${w.rep(r.rep)} at least ${lengths(r, w)[0]}; ` +
      `the limit is ${lengths(r, w)[1]}.`,
  ],
  needsNight: [
    "Needs a night away",
    (r, w) =>
      `Reachable only with a night away. ${w.noRep} can be home in time: the visit and the drives take ${w.rep(r.rep)} ` +
      `at least ${lengths(r, w)[0]}; the day has ${lengths(r, w)[1]}.`,
  ],
  tooFarForNights: [
    "Too far",
    (r, w) => `${w.noRep} can make the visit, not even ${w.rep(r.rep)} with the nights away that are allowed.`,
  ],
  noRoomForBreak: [
    "No room for the break",
    (r, w) => `${w.noRep} can make the visit: it leaves ${w.rep(r.rep)} no room for the break.`,
  ],
  outOfReach: [
    "Too far from base",
    (r, w) =>
      `The drive from the base takes ${w.rep(r.rep)} ${lengths(r, w)[0]}; the limit is ${lengths(r, w)[1]}. ` +
      `${w.noRep} can make the visit.`,
  ],
  daysLocked: [
    "Days locked",
    (r, w) => `Every day that is open for a visit by ${w.rep(r.rep)} is locked. ${w.noRep} is free to go.`,
  ],
  costsMore: [
    "Costs more than it earns",
    (r, w) =>
      `In this plan, the cheapest way found (${w.rep(r.rep)}, ${w.day(r.day)}${r.withNight ? ", with a night away" : ""}) ` +
      `costs ${w.amount(r.cost)}, ${w.isTie(r) ? "as much as" : `${w.amount(r.loss)} more than`} the visit earns.`,
  ],
  displaced: [
    "Displaced",
    (r, w) =>
      `In this plan, ${w.isTie(r) ? "equally good" : "better"} visits take the time: going there instead of to ${others(r, w)} ` +
      `(${w.rep(r.rep)}, ${w.day(r.day)}) would earn ${w.isTie(r) ? "the same" : `${w.amount(r.loss)} less`}.`,
  ],
  wouldGain: [
    "Could be added",
    (r, w) =>
      `In this plan, going there${r.instead.length ? ` instead of to ${others(r, w)}` : ""} (${w.rep(r.rep)}, ${w.day(r.day)}) ` +
      `would earn ${w.amount(r.gain)} more.`,
  ],
  noRoom: [
    "No room",
    (r, w) => `In this plan, other visits take the time: ${w.rep(r.rep)} could go, but no simple exchange makes room.`,
  ],
  onlyViaOthers: [
    "No tour found",
    ({ direct }, w) =>
      `In this plan, no tour passes by, though a way by other customers is not ruled out. Driving straight there: ${w.sentence(direct)}`,
  ],
};

export const reasons: ReasonTexts = { noRep: { any: "No rep", allowed: "No allowed rep" }, sentences };
