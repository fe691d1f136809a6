// Which of the planner's rules keep a visit out. Each is lifted on paper, and those are named without whose lifting the
// visit would still not fit. A new rule needs only its entry in `lifts.ts` and its sentence.
import type { IndexedProblem } from "../../model/indexed";
import type { Origins } from "../../model/origins";
import type { Tour } from "../../model/plan";
import { RepDay } from "../../model/rep-day";
import { allDays } from "../../model/rules";
import type { Obstacle, RuleInTheWay } from "../reasons";
import { customerLifts, meetingLifts, repLifts, windowsUnder, type Lift } from "./lifts";
import { canBeAdded, type Move } from "./moves";
import { directObstacle } from "./obstacles";
import { openingsOf, type Opening } from "./openings";
import type { RepDays } from "./rep-days";
import type { Target } from "./target";

/** As few of the lifts as will do; none if all together do not, or if none is needed. */
function needed(lifts: Lift[], helps: (lifts: Lift[]) => boolean): RuleInTheWay[] {
  if (lifts.length === 0 || !helps(lifts)) return [];
  const fewest = lifts.reduceRight((kept, lift) => {
    const others = kept.filter((other) => other !== lift);
    return helps(others) ? others : kept;
  }, lifts);
  return fewest.map(({ rule }) => rule);
}

/** One entry for a rule that is in the way on several days. */
function merged(rules: RuleInTheWay[]): RuleInTheWay[] {
  const byKind = new Map<string, RuleInTheWay>();
  for (const rule of rules) {
    const key = JSON.stringify({ ...rule, days: rule.rule === "weeklyHours" && rule.days });
    byKind.set(key, { ...rule, days: [...new Set([...(byKind.get(key)?.days ?? []), ...rule.days])] });
  }
  return [...byKind.values()];
}

function kept<Value>(cache: Map<string, Value>, key: string, make: () => Value): Value {
  if (!cache.has(key)) cache.set(key, make());
  return cache.get(key)!;
}

const keyOf = (place: number, day: number, lifts: Lift[]): string => `${place} ${day} ${lifts.map(({ key }) => key)}`;

/** Thousands of customers ask about the same few rep-days, so what is worked out for one is kept. */
export class RulesInTheWay {
  private readonly lifts = new Map<string, Lift[]>();
  private readonly repDays = new Map<string, RepDay>();
  private readonly openings = new Map<string, { probe: IndexedProblem; opening?: Opening }>();

  constructor(
    private readonly indexed: IndexedProblem,
    private readonly origins: Origins,
    private readonly tours: Tour[],
  ) {}

  /** Those that keep a rep from a tour to this customer alone. `isCleared` judges what would be in the way without. */
  ofTourAlone({ place }: RepDays, target: Target, isCleared: (left?: Obstacle) => boolean): RuleInTheWay[] {
    const onDay = (day: number): RuleInTheWay[] =>
      needed([...customerLifts(this.origins, target.customer, day), ...this.liftsOf(place, day)], (lifts) => {
        const windows = windowsUnder(lifts, target.customer, day);
        return isCleared(directObstacle(this.indexed, this.repDayUnder(place, day, lifts), target, windows));
      });
    return merged(allDays(this.indexed.problem).flatMap(onDay));
  }

  /** Those that keep the visit from being added to what a rep does on one of these days. */
  ofAdding(days: RepDays, target: Target, onDays: number[]): RuleInTheWay[] {
    const onDay = (day: number): RuleInTheWay[] =>
      needed(this.liftsOf(days.place, day), (lifts) => {
        const { probe, opening } = this.openingUnder(days, day, lifts);
        return opening !== undefined && canBeAdded(probe, opening, target);
      });
    return merged(onDays.filter((day) => target.windows[day - 1].length > 0).flatMap(onDay));
  }

  /** Those that make a move dearer, or the visit worth less, than the table of customers and the settings suggest. */
  ofPrice({ place, rep }: RepDays, { customer }: Target, { day }: Move): RuleInTheWay[] {
    const repDay = this.indexed.repDay(place, day);
    const [where, amount] = [{ rep: rep.id, days: [day] }, repDay.earns(customer)];
    const rules = this.liftsOf(place, day).flatMap(({ rule }): RuleInTheWay[] => ("place" in rule ? [rule] : []));
    if (repDay.costPerHour > this.indexed.problem.costPerHour)
      rules.push({ rule: "ownCost", ...where, amount: repDay.costPerHour });
    if (amount < customer.profit) rules.push({ rule: "earnsLess", ...where, amount });
    return rules;
  }

  private liftsOf(place: number, day: number): Lift[] {
    const { indexed, origins, tours } = this;
    const { id } = indexed.problem.reps[place];
    return kept(this.lifts, keyOf(place, day, []), () => [
      ...repLifts(indexed, origins, place, day),
      ...meetingLifts(
        indexed,
        tours.find((tour) => tour.rep === id && tour.day === day),
      ),
    ]);
  }

  private repDayUnder(place: number, day: number, lifts: Lift[]): RepDay {
    const { problem } = this.indexed;
    const own = lifts.filter((lift) => lift.rep);
    const lifted = (): RepDay["rep"] => own.reduce((rep, lift) => lift.rep!(rep), problem.reps[place]);
    return kept(this.repDays, keyOf(place, day, own), () => new RepDay(problem, lifted(), place, day));
  }

  private openingUnder(days: RepDays, day: number, lifts: Lift[]): { probe: IndexedProblem; opening?: Opening } {
    return kept(this.openings, keyOf(days.place, day, lifts), () => {
      const repDay = this.repDayUnder(days.place, day, lifts);
      const probe: IndexedProblem = {
        ...this.indexed,
        repDay: (place, other) => (other === day ? repDay : this.indexed.repDay(place, other)),
      };
      const isKept = (id: string): boolean => !lifts.some(({ rule }) => rule.rule === "meeting" && rule.meeting === id);
      const tours = this.tours
        .filter(({ rep }) => rep === days.rep.id)
        .map((tour) => (tour.day === day ? { ...tour, stops: tour.stops.filter((s) => isKept(s.customer)) } : tour));
      return { probe, opening: openingsOf(probe, [{ ...days, rep: repDay.rep, open: [day] }], tours).at(0) };
    });
  }
}
