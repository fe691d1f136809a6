// Each rep's tours and stops, as the timeline shows them.
import type { Outcome } from "../../job/outcome";
import { faultCause, leading, type Wording } from "../../model/fault-text";
import type { Fault } from "../../model/faults";
import { indexProblem } from "../../model/indexed";
import { linkTo, navigationLinks } from "../../sheets/handout/navigation";
import { odometerOf, type Odometer } from "../../sheets/results/days/distance";
import { shownValue, stopsOf, type TourLegs } from "../../sheets/results/days/legs";
import { limitText, usedLimits, visitsOn } from "../../sheets/results/days/limits";
import {
  hoursText,
  isEventful,
  placeName,
  repPlans,
  shiftsOf,
  type RepPlan,
} from "../../sheets/results/days/rep-plans";
import { sum } from "../../sheets/results/days/totals";
import { isSameTour } from "../../sheets/results/draft/draft";
import type { Lock, TourRef } from "../../sheets/results/result";
import type { DayView, RepView, StopView, TourView } from "./views";

const onTour = <Item extends Fault | Lock>(items: Item[], tour: TourRef): Item[] =>
  items.filter((item) => isSameTour(item as TourRef, tour));

function tourViewOf(legs: TourLegs, { result, context }: Outcome, wording: Wording, odometer?: Odometer): TourView {
  const { tour, origin, segments } = legs;
  const faults = onTour(result.faults ?? [], tour);
  const locks = onTour(result.locks, tour);
  const ownLocks = new Map(locks.flatMap((lock) => ("customer" in lock ? [[lock.customer, lock.kind]] : [])));
  const stops = stopsOf(legs).map(({ customer, drive, parking, wait, start, end, windows }): StopView => ({
    customer: customer.id,
    name: leading(wording.customer(customer.id)),
    address: context.addresses?.get(customer.id),
    isMeeting: customer.meeting === true,
    profit: customer.profit,
    drive,
    parking,
    wait,
    start,
    end,
    windows,
    lock: ownLocks.get(customer.id),
    link: linkTo(customer, context.destinations?.customers),
    isFaulty: faults.some((fault) => "customer" in fault && fault.customer === customer.id),
  }));
  return {
    rep: tour.rep,
    day: tour.day,
    depart: tour.depart,
    return: tour.return,
    value: shownValue(legs, context.origins),
    stops,
    visits: visitsOn(legs),
    segments,
    distance: odometer?.text(legs, wording.number),
    driveHome: legs.legs.find((leg) => !leg.customer)?.drive,
    origin: origin && wording.customer(origin.id),
    start: legs.start && placeName(legs.start),
    end: legs.end && placeName(legs.end),
    faults: faults.map((fault) => faultCause(fault, wording)),
    links: navigationLinks(legs, context.destinations),
  };
}

function dayViewsOf({ days, hasOwnHours }: RepPlan, wording: Wording): DayView[] {
  return days
    .filter((planned) => planned.repDay.works || isEventful(planned))
    .map(({ day, repDay, pauses, absence }) => ({
      day,
      works: repDay.works,
      shifts: repDay.works ? shiftsOf(repDay) : [],
      hours: hasOwnHours && repDay.works ? hoursText(repDay, wording) : undefined,
      pauses,
      absence,
      maxVisits: repDay.maxVisits < Infinity ? repDay.maxVisits : undefined,
    }));
}

export function repViewsOf(outcome: Outcome, wording: Wording): RepView[] {
  const { result, context } = outcome;
  const [{ problem }, odometer] = [context, odometerOf(context)];
  return repPlans(indexProblem(problem), result.plan.tours, wording).map((plan, index) => {
    const { rep, days } = plan;
    const { costPerHour } = days[0].repDay;
    const tours = days.flatMap(({ legs }) => (legs ? tourViewOf(legs, outcome, wording, odometer) : []));
    return {
      id: rep.id,
      name: leading(wording.rep(rep.id)),
      index,
      days: dayViewsOf(plan, wording),
      limits: usedLimits(problem, plan, wording).map((limit) => limitText(limit, wording)),
      costPerHour: costPerHour === problem.costPerHour ? undefined : costPerHour,
      lockedDays: result.locks.flatMap((lock) => (lock.kind === "tour" && lock.rep === rep.id ? lock.day : [])),
      mayStayOver: rep.overnight !== undefined,
      visits: sum(tours, ({ visits }) => visits),
      value: sum(tours, ({ value }) => value),
      tours,
    };
  });
}
