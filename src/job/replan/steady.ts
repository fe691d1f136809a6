// What was handed out stays unless a change gains enough. For the solver, keeping a visit's rep and day earns a bonus.
import { indexProblem } from "../../model/indexed";
import { totalValue, type Tour, type TourDraft } from "../../model/plan";
import type { Adjustment, Customer, Problem, Span } from "../../model/problem";
import { allDays, fixedVisitOn, openWindows } from "../../model/rules";
import { tidy } from "../../model/schedule";
import { tourKey } from "../../sheets/results/draft/draft";

/** A change must gain this share of what an average visit earns, and at least the cost of this much driving. */
const WORTH_OF_KEEPING = { shareOfVisit: 0.25, hoursOfDriving: 0.5 };

/** Another time on the same day weighs in proportion to the shift, up to this share of the bonus at these hours. */
const SHIFT = { share: 0.5, hours: 2 };

/** A gentle repair moves no start by more than these hours. */
const GENTLE_SHIFT = 0.5;

/** Later than any day ends, and finite as the solver needs it. */
const NEVER = 1000;

/** The customer with a narrower choice of start times on some days. */
export function narrowed(problem: Problem, customer: Customer, spanOn: (day: number) => Span | undefined): Customer {
  const windows = allDays(problem).flatMap((day) => {
    const span = spanOn(day) ?? { from: 0, to: NEVER };
    return openWindows(customer, day)
      .map(({ from, to }) => ({ from: Math.max(from, span.from), to: Math.min(to, span.to, NEVER), days: [day] }))
      .filter(({ from, to }) => from <= to);
  });
  return { ...customer, windows };
}

export class Steadiness {
  /** What a change must gain for each visit that it moves or drops. */
  readonly bonus: number;
  /** With the bonus as adjustments. It never leaves the run. */
  readonly problem: Problem;
  private readonly slots = new Map<string, TourDraft[]>();
  private readonly handedOut: Map<string, Tour>;

  /** `earlier` are the tours to keep, and `handedOut` has their times. */
  constructor(problem: Problem, earlier: TourDraft[], handedOut: Tour[]) {
    const { customers, reps, repDay } = indexProblem(problem);
    this.handedOut = new Map(handedOut.map((tour) => [tourKey(tour), tour]));
    const earnings: number[] = [];
    for (const tour of earlier)
      for (const id of new Set(tour.stops)) {
        const [customer, rep] = [customers.get(id)?.customer, reps.get(tour.rep)];
        if (!customer || customer.meeting || !rep) continue;
        this.slots.set(id, [...(this.slots.get(id) ?? []), tour]);
        earnings.push(Math.max(customer.profit, repDay(rep.place, tour.day).earns(customer)));
      }
    const average = earnings.reduce((sum, amount) => sum + amount, 0) / (earnings.length || 1);
    const { shareOfVisit, hoursOfDriving } = WORTH_OF_KEEPING;
    this.bonus = Math.max(1, Math.round(shareOfVisit * average), Math.round(hoursOfDriving * problem.costPerHour));
    const bonusFor = ({ rep, day }: TourDraft): Adjustment => ({ amount: this.bonus, reps: [rep], days: [day] });
    this.problem = {
      ...problem,
      customers: problem.customers.map((customer) => {
        const slots = this.slots.get(customer.id);
        return slots
          ? { ...customer, adjustments: [...(customer.adjustments ?? []), ...slots.map(bonusFor)] }
          : customer;
      }),
    };
  }

  /** The problem in which the visits of these tours start near their times, or else on another day. */
  gentle(tours: Tour[]): Problem {
    const starts = new Map(
      tours.flatMap(({ day, stops }) => stops.map(({ customer, start }) => [`${day} ${customer}`, start])),
    );
    const near =
      (customer: Customer) =>
      (day: number): Span | undefined => {
        const start = starts.get(`${day} ${customer.id}`);
        if (start === undefined || fixedVisitOn(customer, day)?.start !== undefined) return undefined;
        return { from: Math.max(0, start - GENTLE_SHIFT), to: start + GENTLE_SHIFT };
      };
    const { problem, slots } = this;
    const customers = problem.customers.map((each) =>
      slots.has(each.id) ? narrowed(problem, each, near(each)) : each,
    );
    return { ...problem, customers };
  }

  bonusIn(tours: Tour[]): number {
    const kept = tours.flatMap((tour) =>
      tour.stops
        .flatMap(({ customer }) => this.slots.get(customer) ?? [])
        .filter((slot) => tourKey(slot) === tourKey(tour)),
    );
    return kept.length * this.bonus;
  }

  /** The solver's tours with their true values. */
  plain(tours: Tour[]): Tour[] {
    return tours.map((tour) => ({ ...tour, value: tidy(tour.value - this.bonusIn([tour])) }));
  }

  /** By which tours with their true values are compared: with the bonus, and less what their shifted times weigh. */
  score(tours: Tour[]): number {
    const shifts = tours.flatMap((tour) =>
      (this.handedOut.get(tourKey(tour))?.stops ?? []).map(({ customer, start }) =>
        Math.abs((tour.stops.find((stop) => stop.customer === customer)?.start ?? start) - start),
      ),
    );
    const weight = shifts.reduce((sum, hours) => sum + Math.min(1, hours / SHIFT.hours), 0);
    return totalValue(tours) + this.bonusIn(tours) - SHIFT.share * this.bonus * weight;
  }
}
