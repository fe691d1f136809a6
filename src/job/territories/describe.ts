// One option in words and figures, for the sheet, the pane and the command line.
import { capitalised, withCurrency } from "../../i18n/format";
import { JOB_TEXTS } from "../../i18n/texts";
import { wordingFor, type Wording } from "../../model/fault-text";
import { shareOf } from "../../model/gap-text";
import { LOCAL_CURRENCY } from "../../sheets/read/currency";
import type { Described, HandOver, OptionLine, RepLine, RepSide } from "../../sheets/territories/described";
import { gainOver } from "../../territories/gain";
import type { Figures } from "../../territories/measure";
import type { Option } from "../../territories/study";
import { hasOwners, NOBODY, sum } from "../../territories/team";
import type { Territories } from "./find-territories";
import { gainsOf, recommendedOf } from "./gains";

/** A gain is said to be reduced once it is below this share of the difference in value. */
const NOTICEABLE = 0.99;

const drivingOf = ({ reps }: Figures): number => sum(reps.map(({ driving }) => driving));

class Describer {
  private readonly words;
  private readonly wording: Wording;
  private readonly gains;
  /** Without the meetings. */
  private readonly customers: number[];

  constructor(private readonly found: Territories) {
    const { team, language } = found;
    this.words = JOB_TEXTS[language].territories;
    this.wording = wordingFor(team.week, language);
    this.gains = gainsOf(found);
    this.customers = [...team.owners.keys()].filter((k) => !team.week.customers[k].meeting);
  }

  describe(chosen: number): Described {
    const { found, wording } = this;
    const classes = found.classes.filter((label) => found.customers.some((each) => each.class === label));
    return {
      chosen,
      inPoints: wording.inPoints,
      currency: found.currency,
      lead: this.lead(chosen),
      options: found.options.map((_, index) => this.optionLine(index)),
      classes,
      ...this.repLines(found.options[chosen], classes),
      handOvers: this.handOvers(chosen),
      notes: this.notes(),
    };
  }

  private whole(figure: number): string {
    return this.wording.number(figure, Math.abs(figure) < 10 ? 1 : 0);
  }

  private money(amount: string): string {
    const { currency, language } = this.found;
    return withCurrency(amount, currency === LOCAL_CURRENCY ? undefined : currency, language);
  }

  private percent(share: number): string {
    return this.wording.percent(Math.round(100 * share) / 100);
  }

  private repName(place: number): string {
    const { id, name } = this.found.team.week.reps[place];
    return name?.trim() || /^\d+$/.test(id) ? capitalised(this.wording.rep(id)) : id;
  }

  private visitsOf({ visits }: Figures): number {
    return sum(this.customers.map((k) => visits[k]));
  }

  /** Money, or else visits and driving. */
  private difference(side: Figures, other: Figures): string {
    const { words, wording } = this;
    const signOf = (figure: number): string => (figure < 0 ? "−" : "+");
    const signed = (figure: number): string => signOf(figure) + this.whole(Math.abs(figure));
    if (wording.inPoints)
      return words.inPoints(
        signed(this.visitsOf(side) - this.visitsOf(other)),
        signed(drivingOf(side) - drivingOf(other)),
      );
    const gain = gainOver(side, other);
    const share = shareOf(Math.abs(gain), other.value);
    return signOf(gain) + this.money(this.whole(Math.abs(gain))) + (share ? ` (${wording.percent(share)})` : "");
  }

  /** The first line is the headline. */
  private lead(chosen: number): string[] {
    const { found, words, wording } = this;
    const { team, present, before, options } = found;
    const nameOf = (id: string): string => this.repName(team.week.reps.findIndex((rep) => rep.id === id));
    const changes = found.changes.map((change) => words.change[change.kind](nameOf(change.rep), change.place ?? ""));
    const open = this.customers.filter((k) => team.owners[k] === NOBODY).length;
    const count = wording.number(open);
    const owners = open === 0 ? [] : [hasOwners(present) ? words.getOwners(open, count) : words.first(count)];
    const [gain, band] = [this.gainLines(chosen), this.bandLines(chosen)];
    if (changes.length === 0) return [...gain, ...owners, ...band];
    const today = before ? [words.againstToday(this.difference(options[chosen], before))] : [];
    return [...changes, ...owners, ...today, ...gain, ...band];
  }

  private gainLines(chosen: number): string[] {
    const { found, words, wording } = this;
    const { options } = found;
    const [option, { share, proved, certainty, isReliable }] = [options[chosen], this.gains[chosen]];
    if (chosen === 0) {
      if (options.length > 1) return [recommendedOf(found) === 0 ? words.nothingSure : words.movesNoOne];
      const canMove = this.customers.some((k) => found.team.owners[k] !== NOBODY);
      return canMove && !found.endedEarly ? [words.nothingPays] : [];
    }
    const moving = words.moving(option.moves, wording.number(option.moves));
    const difference = this.difference(option, options[0]);
    if (certainty === "none") return [words.forTheBand(moving, difference)];
    const ofLargest = share! < 1 ? this.percent(share!) : undefined;
    if (!isReliable) return [words.mayEarn(moving, difference, ofLargest), words.unreliable];
    if (certainty === "withinGap") return [words.mayEarn(moving, difference, ofLargest), words.notProved];
    const part = wording.inPoints
      ? words.someProved
      : words.atLeastProved(this.money(wording.number(Math.floor(proved))));
    return [words.earns(moving, difference, ofLargest), certainty === "proved" ? words.allProved : part];
  }

  private isReduced({ gain, value }: Option): boolean {
    return gain > 0 && gain < NOTICEABLE * (value - this.found.options[0].value);
  }

  private bandLines(chosen: number): string[] {
    const { words, found } = this;
    const { band } = found.request;
    if (!band) return [];
    const range = words.range(this.percent(band.min), this.percent(band.max));
    if (found.options[chosen].excess === 0) return [words.keepsBand(range)];
    return [found.options.some(({ excess }) => excess === 0) ? words.missesBand(range) : words.noneKeepsBand(range)];
  }

  private optionLine(index: number): OptionLine {
    const { found, words, wording } = this;
    const [option, { gain, share, proved, certainty, isReliable, gap }] = [found.options[index], this.gains[index]];
    const partly = wording.inPoints
      ? words.certainty.partly
      : words.certainty.atLeast(this.money(wording.number(Math.floor(proved))));
    const labels = { ...words.certainty, partlyProved: partly };
    const label = certainty === "none" ? "" : labels[isReliable ? certainty : "unreliable"];
    return {
      moved: option.moves,
      value: option.value,
      bound: option.bound,
      gap,
      gain,
      share,
      visits: this.visitsOf(option),
      driving: drivingOf(option),
      difference: index > 0 ? this.difference(option, found.options[0]) : "",
      remark: [label, option.excess > 0 && words.outsideBand].filter(Boolean).join("; "),
      isProved: certainty === "none" || (isReliable && certainty !== "withinGap"),
    };
  }

  private sideOf(side: Figures, reps: number[], classes: string[]): RepSide {
    const { due, customers } = this.found;
    const isOwn = new Set(reps);
    const own = this.customers.filter((k) => isOwn.has(side.owners[k]));
    const coverageOf = (some: number[]): number | undefined =>
      some.some((k) => due[k] > 0) ? sum(some.map((k) => side.visits[k])) / sum(some.map((k) => due[k])) : undefined;
    const figures = reps.map((rep) => side.reps[rep]);
    const hours = sum(figures.map((each) => each.hours));
    return {
      customers: own.length,
      workload: hours > 0 ? sum(figures.map((each) => each.hours * (each.workload ?? 0))) / hours : undefined,
      driving: sum(figures.map(({ driving }) => driving)),
      visits: sum(own.map((k) => side.visits[k])),
      margin: sum(figures.map(({ margins, costs }) => margins - costs)),
      coverage: [...classes.map((label) => own.filter((k) => customers[k].class === label)), own].map(coverageOf),
    };
  }

  private repLines(after: Figures, classes: string[]): Pick<Described, "reps" | "team"> {
    const { before, team, changes } = this.found;
    const hasLeft = (rep: number): boolean =>
      changes.some((change) => change.kind === "withoutRep" && change.rep === team.week.reps[rep].id);
    const lineOf = (name: string, reps: number[]): RepLine => {
      const [earlier, later] = [reps.filter((rep) => before?.reps[rep]), reps.filter((rep) => !hasLeft(rep))];
      return {
        name,
        before: earlier.length ? this.sideOf(before!, earlier, classes) : undefined,
        after: later.length ? this.sideOf(after, later, classes) : undefined,
      };
    };
    const all = [...team.week.reps.keys()];
    return { reps: all.map((rep) => lineOf(this.repName(rep), [rep])), team: lineOf(this.words.sheet.team, all) };
  }

  private handOvers(chosen: number): HandOver[] {
    const { present, team, options, customers } = this.found;
    const { owners } = options[chosen];
    return this.customers
      .filter((k) => owners[k] !== present.owners[k])
      .sort((a, b) => present.owners[a] - present.owners[b] || owners[a] - owners[b])
      .map((k) => ({
        id: team.week.customers[k].id,
        name: team.week.customers[k].name,
        place: customers[k].place,
        class: customers[k].class,
        from: present.owners[k] === NOBODY ? customers[k].ownerCell : this.repName(present.owners[k]),
        to: this.repName(owners[k]),
        isMove: team.owners[k] !== NOBODY,
      }));
  }

  private notes(): string[] {
    const { found, wording } = this;
    const { notes } = this.words;
    const pins = this.customers.filter((k) => found.team.pinned[k]).length;
    return [
      found.endedEarly && notes.stopped,
      found.dropsDemands && notes.dropsDemands,
      pins > 0 && notes.pins(pins, wording.number(pins)),
      notes.weeks(found.weeks),
      notes.workload,
      !wording.inPoints && notes.money,
      !wording.inPoints && found.options.some((option) => this.isReduced(option)) && notes.stretching,
      found.before && this.customers.some((k) => found.present.owners[k] === NOBODY) && notes.nearestRep,
      !found.doOwnersBind && notes.ownersDoNotBind,
    ].filter((note) => typeof note === "string");
  }
}

export const describeOption = (found: Territories, chosen: number): Described => new Describer(found).describe(chosen);
