// From a team to its options: propose on the estimate, measure on tours, and prove bounds. docs/territories.md says why.
import { demandsOf, withoutDemands } from "../model/demands";
import { indexProblem } from "../model/indexed";
import type { SolveOptions, Solver } from "../solver/api";
import { firstOwners, type Terms } from "./borders";
import { boundFor, concave, efficient, optionsAmong, type Candidate } from "./curve";
import { dueVisits } from "./cycle";
import { driveOf } from "./estimate";
import { gainOver, marginOfError } from "./gain";
import { Geography } from "./geography";
import { Ended, Lanes } from "./lanes";
import { Measurer, type Effort, type Figures, type Measured } from "./measure";
import { proposalAt, proposalsFrom, type Proposal } from "./proposals";
import { Prover } from "./prover";
import {
  choicesOf,
  CYCLE_WEEKS,
  excessOver,
  hasOwners,
  movesOf,
  NOBODY,
  sum,
  type Band,
  type Owners,
  type Team,
} from "./team";

/** Up to this many customers, the options are proved best. */
const LARGEST_EXACT = 40;
/** Of the time. The bounds get what is left. */
const SHARE = { assigning: 0.04, proposing: 0.08, measuring: 0.52 };
/** The time for measuring is cut for this many territories, and for more where a band may need second tries. */
const MEASURES = { plain: 5.5, withBand: 8 };
const MOST_SECONDS_BY_VISIT = 0.025;

export type Step = "measuring" | "proposing" | "comparing" | "proving";

export interface StudyOptions extends Pick<SolveOptions, "seed" | "signal"> {
  timeLimit: number;
  threads: number;
  band?: Band;
  /** The team as it is, where the one that is studied has a rep more or less, or another base. */
  present?: Team;
  onStep?: (step: Step) => void;
  /** Tests lower it. */
  largestExact?: number;
}

export interface Option extends Omit<Candidate, "tours"> {
  /** No territories that move at most as many customers, and keep the band as well, earn more. */
  bound: number;
  /** Over the first option: what a season is expected to gain in a cycle, and by how much chance may have moved that. */
  gain: number;
  marginOfError: number;
}

export interface Study {
  /** By rising moves. The first moves no one. */
  options: Option[];
  /** Today's team and owners. Customers without one count with the nearest rep. */
  before?: Figures;
  /** How many were planned. */
  weeks: number;
  /** By customer: the visits that are due in one cycle. */
  due: number[];
  /** The demands, such as must-visits, could not all be met without moves, and were left out. */
  dropsDemands: boolean;
  /** It was stopped, or the time ran out before all options were measured. */
  endedEarly: boolean;
}

export function defaultStudySeconds({ week }: Team): number {
  const { length } = week.customers;
  return Math.round(Math.min(1500, Math.max(30, Math.min(165, 0.4 * length), 0.11 * length)));
}

function termsOf(team: Team, band?: Band): Terms {
  const indexed = indexProblem(team.week);
  return { team, geography: new Geography(indexed), choices: choicesOf(team, indexed), band, drivingFactor: 1 };
}

class Studying {
  private readonly terms: Terms;
  private readonly weeks: number[][];
  private readonly effort: Effort;
  private readonly measurer: Measurer;
  private readonly prover: Prover;
  private readonly candidates: Candidate[] = [];
  private readonly seconds: number;
  private fairShare?: Candidate;

  constructor(
    private readonly team: Team,
    private readonly lanes: Lanes,
    private readonly options: StudyOptions,
  ) {
    const { band, present, largestExact = LARGEST_EXACT } = options;
    this.terms = termsOf(team, band);
    this.weeks = dueVisits(team, this.terms.geography.indexed);
    this.seconds = Math.max(0, lanes.secondsLeft);
    const visits = sum(this.weeks.map(sum));
    const canMove = this.terms.choices.some((reps, k) => reps.length > 1 && team.owners[k] !== NOBODY);
    const measures =
      (canMove ? MEASURES[band ? "withBand" : "plain"] : 2) + Number(!!present || team.owners.includes(NOBODY));
    const secondsByVisit = (SHARE.measuring * this.seconds * lanes.count) / measures / (visits || 1);
    this.effort = {
      secondsByVisit: Math.max(1e-4, Math.min(MOST_SECONDS_BY_VISIT, secondsByVisit)),
      isExact: team.rates.length <= largestExact,
    };
    this.measurer = new Measurer(team, this.weeks, this.terms.geography, lanes, this.effort);
    this.prover = new Prover(this.terms, this.weeks, lanes, this.candidates);
  }

  /** Undefined if the demands cannot be met without moves. */
  async run(): Promise<Omit<Study, "dropsDemands"> | undefined> {
    const { terms, lanes, weeks, prover } = this;
    const { onStep } = this.options;
    onStep?.("measuring");
    const unmoved = await proposalAt(terms, firstOwners(terms), Infinity, lanes, SHARE.assigning * this.seconds);
    const first = await this.measure(unmoved.owners, true);
    if (!first) return undefined;
    let before: Measured | undefined;
    let isCompared = false;
    try {
      before = await this.measureBefore();
      onStep?.("proposing");
      await this.fitEstimate(first);
      const proposals = await proposalsFrom(terms, first.owners, lanes, SHARE.proposing * this.seconds);
      onStep?.("comparing");
      await this.compare(proposals);
      isCompared = true;
      onStep?.("proving");
      await (this.effort.isExact ? prover.proveBest((owners) => this.measure(owners)) : prover.proveBounds());
    } catch (error) {
      if (!(error instanceof Ended)) throw error;
    }
    return {
      options: this.optionsFound(),
      before: before && figuresOf(before),
      endedEarly: !isCompared || lanes.isStopped,
      weeks: weeks.length,
      due: this.team.rates.map((_, k) => (sum(weeks.map((due) => due[k])) * CYCLE_WEEKS) / weeks.length),
    };
  }

  /** Those that earn more in the planned weeks but not in a season are left out. A new rep's share is always offered. */
  private optionsFound(): Option[] {
    const { fairShare } = this;
    const all = optionsAmong(this.candidates, this.effort.isExact ? concave : efficient);
    const gainOf = (each: Candidate): number => gainOver(each, all[0]);
    const paying = all.filter((each, k) =>
      all.slice(0, k).every((fewer) => gainOf(each) > gainOf(fewer) || each.excess < fewer.excess),
    );
    return (fairShare && !paying.includes(fairShare) ? [...paying, fairShare] : paying).map((each) => ({
      ...figuresOf(each),
      bound: boundFor(each, this.prover.certificates),
      gain: gainOf(each),
      marginOfError: marginOfError(each, all[0]),
    }));
  }

  private async measure(owners: Owners, isNeeded = false): Promise<Candidate | undefined> {
    const known = this.candidates.find((candidate) => candidate.owners.every((rep, k) => rep === owners[k]));
    if (known) return known;
    const measured = await this.measurer.measure(owners, isNeeded);
    if (!measured) return undefined;
    const excess = excessOver(
      this.terms.band,
      measured.reps.map(({ workload }) => workload),
    );
    this.candidates.push({ ...measured, moves: movesOf(this.team, owners), excess });
    return this.candidates.at(-1);
  }

  private async measureBefore(): Promise<Measured | undefined> {
    const { present } = this.options;
    if (!hasOwners(present ?? this.team)) return undefined;
    if (!present) return this.measurer.measure(firstOwners(this.terms));
    const terms = termsOf(present);
    return new Measurer(present, this.weeks, terms.geography, this.lanes, this.effort).measure(firstOwners(terms));
  }

  private async fitEstimate({ owners, visits, reps }: Candidate): Promise<void> {
    const { terms, team } = this;
    const estimated = sum(visits.map((made, k) => made * driveOf(terms.geography, team, owners, k)));
    terms.drivingFactor = Math.min(2, Math.max(0.5, sum(reps.map(({ driving }) => driving)) / estimated || 1));
    terms.corrections = correctionsFor(await proposalAt(terms, owners, Infinity, this.lanes, 0), reps);
  }

  /** One that misses the band on real tours is proposed again, with its estimate corrected. */
  private async compare(proposals: Proposal[]): Promise<void> {
    const { terms, lanes, candidates } = this;
    const [first] = candidates;
    const retries =
      first.excess > 0 && this.team.owners.includes(NOBODY)
        ? [await proposalAt(terms, first.owners, Infinity, lanes, 0)]
        : [];
    // The largest first, in case the run is stopped.
    for (let proposal of [...retries, ...[...proposals].reverse()]) {
      let measured = await this.measure(proposal.owners);
      if (proposal.isFairShare && !this.effort.isExact) this.fairShare = measured;
      for (let tries = 0; measured?.excess && tries < 2 && candidates.length < MEASURES.withBand + 2; tries++) {
        const corrected = { ...terms, corrections: correctionsFor(proposal, measured.reps) };
        proposal = await proposalAt(corrected, proposal.owners, proposal.costOfMove, lanes, 0.01 * this.seconds);
        measured = await this.measure(proposal.owners);
      }
    }
  }
}

function figuresOf<Side extends Measured>(side: Side): Omit<Side, "tours"> {
  const figures: Omit<Side, "tours"> & Partial<Measured> = { ...side };
  delete figures.tours;
  return figures;
}

const correctionsFor = ({ workloads }: Proposal, measured: Measured["reps"]): number[] =>
  workloads.map((estimated, rep) => (measured[rep].workload ?? 0) - (estimated ?? 0));

const withoutAnyDemands = (team: Team): Team => ({ ...team, week: withoutDemands(team.week, demandsOf(team.week)) });

/** The team must have a rep. Undefined if it is stopped before even the first option is measured. */
export async function study(team: Team, solver: Solver, options: StudyOptions): Promise<Study | undefined> {
  const { timeLimit, threads, seed, signal } = options;
  const lanes = new Lanes(solver, threads, timeLimit, { seed, signal });
  try {
    const found = await new Studying(team, lanes, options).run();
    if (found) return { ...found, dropsDemands: false };
    const present = options.present && withoutAnyDemands(options.present);
    const eased = await new Studying(withoutAnyDemands(team), lanes, { ...options, present }).run();
    return eased && { ...eased, dropsDemands: true };
  } catch (error) {
    if (error instanceof Ended) return undefined;
    throw error;
  }
}
