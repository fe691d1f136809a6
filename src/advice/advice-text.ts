// Advice in the planner's words, for the sheet, the pane and the command line alike.
import { JOB_TEXTS } from "../i18n/texts";
import { accountOf, type Account } from "../model/account";
import type { Wording } from "../model/fault-text";
import { gapTexts } from "../model/gap-text";
import { indexProblem } from "../model/indexed";
import { OPTIMALITY_TOLERANCE } from "../model/plan";
import type { Problem, Rep, TimeWindow } from "../model/problem";
import { RepDay } from "../model/rep-day";
import { allDays, workingDays } from "../model/rules";
import { schedulePlan } from "../model/schedule";
import { limitOf, toursAfter, type Advice, type AdviceReport, type Proposal, type Site } from "./advice";
import { applyProposal, daysOfUsualHours } from "./what-if/apply-proposal";
import { canTryCandidates } from "./what-if/study";
import { isWider } from "./what-if/window-questions";

interface AdviceContext {
  problem: Problem;
  wording: Wording;
  /** Of one more rep. */
  weeklyCost?: number;
  hasCandidates: boolean;
  /** Of the plan in the workbook, if that keeps every rule. */
  presentValue?: number;
}

export interface AdviceLine extends Pick<Advice, "gain" | "before" | "after"> {
  topic: string;
  action: string;
  /** What the change does to the plan. */
  effect: string;
  certainty: string;
  /** The gain in words: an amount, or in a plan without money the visits and the driving. */
  figure: string;
}

export interface AdviceText {
  /** How to read the figures. */
  lead: string[];
  /** In the order of the report's advice. */
  lines: AdviceLine[];
  /** What was tried in vain, or not tried. */
  notes: string[];
  /** The lines' gains and values are not money, and must not be shown. */
  inPoints?: boolean;
}

const span = ({ from, to }: TimeWindow, w: Wording): string =>
  from === to ? w.time(from) : `${w.time(from)}–${w.time(to)}`;

function windowsText(own: TimeWindow[], wide: TimeWindow[], { problem, wording: w }: AdviceContext): string {
  const workdays = new Set(problem.reps.flatMap((rep) => rep.days ?? allDays(problem)));
  const changes = own.flatMap((window, k) => {
    if (!isWider(wide[k], window)) return [];
    const days = window.days?.filter((day) => workdays.has(day));
    const when = days && days.length < workdays.size ? ` (${days.map(w.shortDay).join(", ")})` : "";
    return JOB_TEXTS[w.language].advice.insteadOf(span(wide[k], w), span(window, w)) + when;
  });
  return w.list(changes);
}

function hoursText(rep: Rep, longer: Proposal & { kind: "longerDay" }, { problem, wording: w }: AdviceContext): string {
  const { insteadOf, upTo } = JOB_TEXTS[w.language].advice;
  const own = new RepDay(problem, rep, 0, 0);
  const [working, usual] = [workingDays(problem, rep), daysOfUsualHours(problem, rep)];
  const days = working.filter((day) => usual.includes(day));
  const when = days.length < working.length ? ` (${days.map(w.shortDay).join(", ")})` : "";
  const times = isWider(longer, own) ? [insteadOf(span(longer, w), span(own, w)) + when] : [];
  const limit =
    longer.maxDailyHours &&
    own.maxHours < Infinity &&
    insteadOf(upTo(w.hours(longer.maxDailyHours)), w.hours(own.maxHours));
  return w.list([...times, ...(limit ? [limit] : [])]);
}

function actionOf(proposal: Proposal, context: AdviceContext): string {
  const { problem, wording: w } = context;
  const words = JOB_TEXTS[w.language].advice;
  const siteText = (site: Site): string =>
    "customer" in site ? words.atCustomer(w.customer(site.customer)) : site.candidate;
  if (proposal.kind === "optionalVisit") return words.optionalVisit(w.customer(proposal.customer));
  if (proposal.kind === "newRep") return words.newRep(siteText(proposal.site), w.rep(proposal.like));
  if (proposal.kind === "window") {
    const own = problem.customers.find(({ id }) => id === proposal.customer)?.windows ?? [];
    return words.window(w.customer(proposal.customer), windowsText(own, proposal.windows, context));
  }
  const [own] = problem.reps.filter(({ id }) => id === proposal.rep);
  const rep = w.rep(own.id);
  switch (proposal.kind) {
    case "withoutRep":
      return words.withoutRep(rep);
    case "moveBase":
      return words.moveBase(rep, siteText(proposal.site));
    case "longerDay":
      return words.workHours(rep, hoursText(own, proposal, context));
    case "extraDay":
      if (proposal.days.length) return words.extraDay(rep, w.list(proposal.days.map(w.day)));
      return words.moreTours(rep, words.insteadOf(String(proposal.maxTours), String(own.maxTours)));
    case "nights":
      if (w.inPoints) return JOB_TEXTS[w.language].points.nights(rep, proposal.maxNights);
      return words.nights(rep, proposal.maxNights, w.amount(proposal.cost));
    case "liftRule": {
      const write = proposal.rule.endsWith("Visits") ? w.number : w.hours;
      return words.liftRule(rep, words.rules[proposal.rule], write(limitOf(own, proposal.rule) ?? 0));
    }
  }
}

const isSteered = ({ customers, inPoints }: Problem): boolean =>
  !inPoints && customers.some(({ adjustments }) => adjustments?.length);

function accountsOf({ plan }: AdviceReport, advice: Advice, problem: Problem): Record<"before" | "after", Account> {
  const changed = indexProblem(applyProposal(problem, advice.proposal));
  return {
    before: accountOf(indexProblem(problem), plan.tours),
    after: accountOf(changed, schedulePlan(changed, toursAfter(plan, advice)).tours),
  };
}

/** The part of the gain that is no money. */
function steeringGain(report: AdviceReport, advice: Advice, problem: Problem): number {
  if (!isSteered(problem)) return 0;
  const { before, after } = accountsOf(report, advice, problem);
  return (after.steering ?? 0) - (before.steering ?? 0);
}

/** `money` is the gain without the steering. */
function costText(advice: Advice, money: number, { problem, wording: w, weeklyCost }: AdviceContext): string[] {
  const words = JOB_TEXTS[w.language].advice;
  const { proposal, tours } = advice;
  if (proposal.kind === "nights") {
    const { nightsUsed } = w.inPoints ? JOB_TEXTS[w.language].points : words;
    return [nightsUsed(w.number(tours.filter(({ rep, staysOver }) => staysOver && rep === proposal.rep).length))];
  }
  if (proposal.kind !== "newRep" || w.inPoints) return [];
  const gain = money / Math.ceil(problem.days / 7);
  if (weeklyCost === undefined) return [words.breakEven(w.amount(gain))];
  return [
    (gain >= weeklyCost ? words.covers : words.fallsShort)(w.amount(weeklyCost), w.amount(Math.abs(gain - weeklyCost))),
  ];
}

function visitsText({ plan }: AdviceReport, { reps, tours }: Advice, { problem, wording: w }: AdviceContext): string[] {
  const meetings = new Set(problem.customers.filter(({ meeting }) => meeting).map(({ id }) => id));
  const words = JOB_TEXTS[w.language].advice;
  const visitedBy = (isOurs: boolean): string[] =>
    plan.tours
      .filter(({ rep }) => reps.includes(rep) === isOurs)
      .flatMap(({ stops }) => stops.map((stop) => stop.customer));
  const [before, after, elsewhere] = [visitedBy(true), tours.flatMap(({ stops }) => stops), visitedBy(false)].map(
    (ids) => new Set(ids),
  );
  const only = (ids: Set<string>, others: Set<string>, write: (customers: string) => string): string[] => {
    const names = [...ids].filter((id) => !others.has(id) && !elsewhere.has(id) && !meetings.has(id)).map(w.customer);
    return names.length ? [write(w.list(names, { most: 3 }))] : [];
  };
  const changes = [...only(after, before, words.won), ...only(before, after, words.lost)];
  return changes.length ? changes : [words.sameCustomers];
}

/** Beside a plan that is proved best there is no gap to speak of, and only the changed plan may fall short. */
function certaintyText({ plan }: AdviceReport, { certainty, gain }: Advice, { language, inPoints }: Wording): string {
  const words = JOB_TEXTS[language].advice;
  if (plan.status !== "optimal" || inPoints || certainty === "exact") return words.certainties[certainty];
  return gain > 0 ? words.atLeast : words.atMost;
}

function figureOf(report: AdviceReport, advice: Advice, { problem, wording: w }: AdviceContext): string {
  if (!w.inPoints) return (advice.gain > 0 ? "+" : "") + w.amount(advice.gain);
  const { before, after } = accountsOf(report, advice, problem);
  const signed = (change: number, write: (size: number) => string): string =>
    (change < 0 ? "−" : "+") + write(Math.abs(change));
  const visits = after.visits === before.visits ? undefined : signed(after.visits - before.visits, w.number);
  return JOB_TEXTS[w.language].points.effect(visits, signed(after.driving - before.driving, w.hours));
}

function leadOf({ plan }: AdviceReport, { problem, wording: w, presentValue = Infinity }: AdviceContext): string[] {
  const words = JOB_TEXTS[w.language].advice;
  const value = plan.value ?? 0;
  const gap = gapTexts(problem, w, !!problem.lockedTours?.length)({ ...plan, value, bound: plan.bound ?? value });
  if (w.inPoints) return [JOB_TEXTS[w.language].points.oneAtATime, gap.claim];
  return [
    words.oneAtATime,
    ...(isSteered(problem) ? [words.withSteering] : []),
    plan.status === "optimal"
      ? words.provedPlan(w.amount(value))
      : words.openPlan(w.amount(value), w.amount((plan.bound ?? value) - value)),
    ...(gap.costs !== undefined ? [gap.claim] : []),
    ...(value > presentValue + OPTIMALITY_TOLERANCE ? [words.betterPlan(w.amount(value - presentValue))] : []),
  ];
}

function notesOf({ noGain, noPlan, unanswered }: AdviceReport, context: AdviceContext): string[] {
  const { problem, wording: w, hasCandidates } = context;
  const words = JOB_TEXTS[w.language].advice;
  const subjectOf = (proposal: Proposal): string => {
    if (proposal.kind === "newRep") return words.anySite;
    if ("customer" in proposal) return w.customer(proposal.customer);
    return w.rep(proposal.rep) + (proposal.kind === "liftRule" ? ` (${words.rules[proposal.rule]})` : "");
  };
  const inVain = Object.entries(words.topics).flatMap(([kind, topic]) => {
    const subjects = noGain.filter((proposal) => proposal.kind === kind).map(subjectOf);
    return subjects.length ? words.noGain(topic, w.list(subjects, { most: kind === "window" ? 5 : 30 })) : [];
  });
  return [
    ...inVain,
    ...noPlan.map((proposal) => words.noPlan(actionOf(proposal, context))),
    ...(hasCandidates && !canTryCandidates(problem) ? [words.noCandidates] : []),
    ...(unanswered ? [words.unanswered(w.number(unanswered))] : []),
  ];
}

export function adviceText(report: AdviceReport, context: AdviceContext): AdviceText {
  const words = JOB_TEXTS[context.wording.language].advice;
  const lines = report.advice.map((advice): AdviceLine => {
    const { proposal, gain, before, after } = advice;
    const steering = steeringGain(report, advice, context.problem);
    const { amount } = context.wording;
    const parts =
      Math.abs(steering) < OPTIMALITY_TOLERANCE ? [] : [words.parts(amount(gain - steering), amount(steering))];
    const effect = [
      ...parts,
      ...costText(advice, gain - steering, context),
      ...visitsText(report, advice, context),
    ].join(" ");
    const action = actionOf(proposal, context);
    return {
      topic: words.topics[proposal.kind],
      action,
      effect,
      gain,
      figure: figureOf(report, advice, context),
      before,
      after,
      certainty: certaintyText(report, advice, context.wording),
    };
  });
  return { lead: leadOf(report, context), lines, notes: notesOf(report, context), inPoints: context.problem.inPoints };
}
