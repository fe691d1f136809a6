// What a visit is worth on each day: what would be lost if it were left to a later plan. See docs/method.md.
import { commuteByHour } from "./drives";
import { chancesAfter, type Forecast } from "./forecast";
import { sumOf, type Member } from "./member";
import { POLICY } from "./policy";
import type { Round } from "./rounds";
import type { Turn } from "./turns";

/** What is the same for all customers of a plan. */
export interface Scale {
  /** The cost of an hour's driving. */
  hour: number;
  /** Of the usual visit. */
  worth: number;
  interval: number;
}

/** In hours: what the visit would add to a later plan's tour, and a tour for it alone. */
export interface Drives {
  detour: number;
  roundTrip: number;
}

interface Stake {
  deadline: number;
  amount: number;
  /** Whether no later visit can make up for it. */
  lapses?: boolean;
}

/** The days between one plan and the next. */
const WEEKEND = 2;

const floored = (worth: number, hour: number): number => Math.max(POLICY.leastWorth * hour, worth);

/** Over the visits, so that a weekly customer counts four times as much as a monthly one. */
function geometricMean(members: Member[], figure: (member: Member) => number): number {
  const logs = sumOf(members, (member) => Math.log(figure(member)) / member.interval);
  // Rounded, since the order of the rows shows in the last digits of a sum.
  return Number(Math.exp(logs / sumOf(members, ({ interval }) => 1 / interval)).toPrecision(9));
}

export function scaleOf(members: Member[], costPerHour: number): Scale {
  // Where driving is free, the steering still needs a small unit.
  const hour = costPerHour || geometricMean(members, ({ worth }) => Math.max(1, worth / 4));
  return {
    hour,
    worth: geometricMean(members, ({ worth }) => floored(worth, hour)),
    interval: geometricMean(members, ({ interval }) => interval),
  };
}

/** The driving and the time that a later plan is spared, less a share because all further visits come sooner too. */
function saving(member: Member, { due, days, until }: Turn, drives: Drives, round: Round, scale: Scale): number {
  const { customer, interval, tolerance } = member;
  const commute = commuteByHour(drives.roundTrip, round.hoursADay) * (customer.duration + drives.detour);
  // At most this, so that a visit which can wait never pays for a tour of its own.
  const driving = Math.min(drives.roundTrip, POLICY.onTheWay + drives.detour + commute);
  const hourOfWork = (POLICY.laterTime * round.pressure * scale.worth) / round.hoursAVisit;
  // Under pressure, a rep would leave the visit until its next deadline.
  const otherwise = due + round.pressure * (days[0] > until ? interval : tolerance);
  const sooner = Math.max(7, otherwise - days.at(-1)! + WEEKEND);
  return (
    (scale.hour * driving + hourOfWork * (customer.duration + driving)) *
    Math.max(0, 1 - (POLICY.sooner * sooner) / interval)
  );
}

/** The deadlines of a visit, each with what is lost if it passes. */
function stakesOf(member: Member, { due, until }: Turn, roundTrip: number, round: Round, scale: Scale): Stake[] {
  const { interval } = member;
  const { pressure } = round;
  const worth = floored(member.worth, scale.hour);
  // From 0 at one and a half times the usual worth a year, to 1 at twice that worth.
  const importance = Math.min(1, Math.max(0, (2 * worth * scale.interval) / (scale.worth * interval) - 3));
  const protection = POLICY.protection * importance * (round.hasBacklog ? 1 : pressure) * scale.worth;
  // A rep with time drives to a customer who is due, however far that is.
  const unhurried = (1 - pressure) * Math.max(worth, (roundTrip + 1) * scale.hour);
  const waiting = round.longestWaiting.has(member) ? scale.worth : 0;
  return [
    { deadline: until, amount: POLICY.keeping * pressure * worth, lapses: true },
    { deadline: until, amount: POLICY.slip * scale.hour + protection },
    { deadline: Math.max(until, due + interval / 2), amount: unhurried },
    { deadline: due + interval, amount: POLICY.overdue * scale.worth },
    { deadline: due + 2 * interval - POLICY.starving.days, amount: POLICY.starving.before * waiting },
    { deadline: due + 2 * interval, amount: POLICY.starving.atLast * waiting },
  ];
}

/** How much of a stake a visit on this day saves. Missing a deadline that an earlier day would meet saves half. */
function shareSaved({ deadline, lapses }: Stake, { from, days }: Turn, day: number): number {
  if (day >= from && day <= deadline) return 1;
  return lapses ? 0 : days[0] > deadline ? 1 : 0.5;
}

/** Gives the chance that a deadline passes if this plan leaves the turn out. */
function riskOf(forecast: Forecast, turn: Turn, round: Round): (deadline: number) => number {
  const { turns, waitsUntil } = forecast;
  const chancesUntil = chancesAfter(forecast, turn);
  const idleness = turn.due <= turn.days.at(-1)! ? 1 - round.load / POLICY.idleLoad : 0;
  const canWait = turn === turns.at(-1) && waitsUntil !== undefined;
  const now = canWait ? round.risk ** chancesUntil(waitsUntil) : 1;
  // The queue of those who were never seen has spread them out already.
  const isQueued = forecast.member.due === undefined && turn === turns[0];
  return (deadline) => {
    const isFirst = deadline <= turn.until || (isQueued && deadline < turn.due + forecast.member.interval);
    const risk = isFirst ? now : Math.min(now, round.risk ** chancesUntil(deadline));
    return deadline < turn.due + forecast.member.interval ? Math.max(idleness, risk) : risk;
  };
}

/** Gives the value of the turn's visit on a day. */
export function turnValue(
  forecast: Forecast,
  turn: Turn,
  drives: Drives,
  round: Round,
  scale: Scale,
): (day: number) => number {
  const { member } = forecast;
  const { due, days, from, until } = turn;
  const risk = riskOf(forecast, turn, round);
  const stakes = stakesOf(member, turn, drives.roundTrip, round, scale).map((stake) => ({
    ...stake,
    amount: stake.amount * risk(stake.deadline),
  }));
  const age = (scale.worth * Math.log1p(Math.max(0, days[0] - until) / member.interval)) / 2;
  const fixed = saving(member, turn, drives, round, scale) + age;
  return (day) => {
    const fromDue = Math.abs(day - Math.max(due, days[0])) / member.tolerance;
    const daysOff = Math.max(0, from - day, day - Math.max(until, days[0]));
    const timing = POLICY.timing * scale.hour * fromDue + POLICY.dailyLoss * scale.hour * daysOff;
    return fixed + sumOf(stakes, (stake) => stake.amount * shareSaved(stake, turn, day)) - timing;
  };
}
