// The printable agenda: a page for each rep, with no figure on it that a customer should not see.
import { JOB_TEXTS } from "../../i18n/texts";
import { realCustomers } from "../../model/account";
import { leading } from "../../model/fault-text";
import type { Customer } from "../../model/problem";
import { COLOR, STYLE, text, type Row } from "../results/cells";
import { dateText, momentOf } from "../results/dates";
import { stopsOf, type TourLegs } from "../results/legs";
import { limitText, usedLimits } from "../results/limits";
import { Page } from "../results/page";
import { hoursText, isEventful, placeName, type Pause, type PlannedDay, type RepPlan } from "../results/rep-plans";
import { hasNames, type View } from "../results/view";
import type { CellSpec, CellStyle, SheetSpec } from "../sheet-spec";
import { linkTo, navigationLinks } from "./navigation";
import { visitNotes } from "./visit-notes";

/** The height in points that fits on an A4 or Letter page, for each character of the sheet's width. */
const PAGE_HEIGHT_PER_CHARACTER = 7.2;

/** Wider than this, the print would be too small to read, and a long week runs on to a second page. */
const MOST_WIDTH = 150;

/** All but that of the links to single stops. */
const PLAIN_COLUMNS = 6;
const ASIDE = { ...STYLE.note, italic: true };

/** A line of a day. */
interface Entry {
  from: number;
  to?: number;
  cells: Row;
  style?: CellStyle;
}

class Agenda {
  readonly page: Page;
  readonly breaks: number[] = [];
  /** Of the rep with the longest week, in points. */
  tallest = 0;
  private readonly words;
  private readonly notesOf;

  constructor(
    private readonly view: View,
    widths: number[],
  ) {
    this.page = new Page(widths);
    this.words = JOB_TEXTS[view.language].handout;
    this.notesOf = visitNotes(view);
    for (const plan of view.reps) this.addRep(plan);
  }

  private addRep(plan: RepPlan): void {
    const { page, view, words } = this;
    const days = plan.days.filter(isEventful);
    const top = page.rowCount;
    if (top > 0) this.breaks.push(top);
    page.heading(leading(view.wording.rep(plan.rep.id)), view.subtitle);
    if (view.alarm) page.add([view.alarm], true);
    page.space(8);
    const { start, end, customer, address, drive, notes } = words.header;
    const centred = (header: string): CellSpec => text(view.timeHeader(header), { align: "center" });
    const place = view.addresses?.size ? address : hasNames(realCustomers(view.problem)) ? "ID" : undefined;
    if (days.length === 0) page.line(words.noTours);
    else
      page.band(
        [centred(start), centred(end), text(customer), text(place), centred(drive), text(notes), ...this.linkCell()],
        STYLE.header,
      );
    for (const planned of days) {
      this.addHeading(planned, plan.hasOwnHours);
      this.addEntries(planned);
    }
    const limits = usedLimits(view.problem, plan, view.wording);
    if (limits.length > 0) page.space(6);
    for (const limit of limits) page.line(limitText(limit, view.wording), STYLE.note);
    page.space();
    this.tallest = Math.max(this.tallest, page.heightFrom(top));
  }

  private outline({ legs, absence }: PlannedDay): string {
    const { words } = this;
    if (!legs) return absence === undefined ? words.noTour : words.off(absence);
    const { time } = this.view.wording;
    const { depart, return: back, staysOver } = legs.tour;
    const end = staysOver ? words.nightAway : (legs.end ? words.arriveAt : words.homeAt)(time(back));
    const distance = this.view.odometer?.text(legs, this.view.wording.number);
    return [words.leaveAt(time(depart)), end, distance].filter(Boolean).join(", ");
  }

  private addHeading(planned: PlannedDay, withHours: boolean): void {
    const { page, view, words } = this;
    const { wording, result, language } = view;
    const { day, legs, repDay } = planned;
    const date = result.weekOf
      ? `${wording.day(day).split(" ")[0]}, ${dateText(momentOf(result.weekOf, day), language)}`
      : wording.day(day);
    const links = (legs ? navigationLinks(legs, view.destinations) : []).map((link, index, { length }): CellSpec => {
      const label = length === 1 ? words.route : words.routePart(index + 1, length);
      return { ...text(label, { color: COLOR.link }), link };
    });
    const band = { fill: COLOR.band, verticalAlign: "center" } as const;
    const hours = withHours && legs ? ` · ${hoursText(repDay, wording)}` : "";
    const title = text(date + hours, { bold: true, color: COLOR.brand });
    page.band(
      [title, null, null, text(this.outline(planned)), null, links[0] ?? text(undefined), ...this.linkCell()],
      band,
    );
    page.pad(3);
    for (const link of links.slice(1))
      page.band([text(undefined), null, null, null, null, link, ...this.linkCell()], band);
  }

  private addRow({ from, to, cells, style }: Omit<Entry, "from"> & { from?: number }): void {
    const times = [this.view.time(from, { align: "center", bold: !style }), this.view.time(to, { align: "center" })];
    const blanks = Array.from({ length: this.page.widths.length - times.length - cells.length }, () => text(undefined));
    this.page.band([...times, ...cells, ...blanks], { ...STYLE.body, ...style });
  }

  /** The last column, where there is one. A phone's browser takes only three stops of a tour's link. */
  private linkCell(link?: string): CellSpec[] {
    if (this.page.widths.length === PLAIN_COLUMNS) return [];
    return [link ? { ...text(this.words.navigate, { color: COLOR.link }), link } : text(undefined)];
  }

  private placeOf({ id, name, meeting }: Customer): string | undefined {
    const { addresses, venues } = this.view;
    if (meeting) return venues?.get(id);
    return addresses?.size ? addresses.get(id) : name && name !== id ? id : undefined;
  }

  private pauseEntry({ kind, name, isOnTheWay, from, to }: Pause): Entry {
    const { words } = this;
    const busy = name ?? JOB_TEXTS[this.view.language].results.busy;
    const labels = kind === "break" ? [words.break, words.breakOnTheWay] : [busy, words.onTheWay(busy)];
    return { from, to, cells: [text(labels[Number(isOnTheWay)]), null], style: ASIDE };
  }

  /** The way from and to the base is told by the day's heading. */
  private tourEntries(legs: TourLegs): Entry[] {
    const { view, words } = this;
    const { tour, start, end } = legs;
    const stops = stopsOf(legs).map((stop): Entry => ({
      from: stop.start,
      to: stop.end,
      cells: [
        text(leading(view.wording.customer(stop.customer.id))),
        text(this.placeOf(stop.customer)),
        view.time(stop.drive, { ...STYLE.note, align: "center" }),
        text(this.notesOf(tour, stop).join("; ")),
        ...this.linkCell(linkTo(stop.customer, view.destinations?.customers)),
      ],
    }));
    const home = legs.legs.find((leg) => !leg.customer);
    const first = start && { from: tour.depart, cells: [text(words.startFrom(placeName(start))), null], style: ASIDE };
    if (!home || (stops.length > 0 && !end)) return first ? [first, ...stops] : stops;
    const label = end ? words.driveTo(placeName(end)) : words.driveHome;
    const cells = [text(label), null, view.time(home.drive, { align: "center" })];
    return [...(first ? [first] : []), ...stops, { from: home.leave, to: home.end, cells, style: ASIDE }];
  }

  private addEntries({ legs, pauses }: PlannedDay): void {
    const entries = [...(legs ? this.tourEntries(legs) : []), ...pauses.map((pause) => this.pauseEntry(pause))];
    for (const entry of entries.sort((a, b) => a.from - b.from)) this.addRow(entry);
    const last = legs?.tour.staysOver && stopsOf(legs).at(-1);
    if (!last) return;
    const night = this.words.night(this.view.wording.customer(last.customer.id));
    this.addRow({ cells: [text(night), null, null, null], style: ASIDE });
  }
}

export function agendaSheet(view: View): SheetSpec {
  const hasLinks = view.problem.customers.some((customer) => linkTo(customer, view.destinations?.customers));
  const widths = [9, 9, 34, view.addresses?.size ? 34 : 26, 9, 24, ...(hasLinks ? [11] : [])];
  let agenda = new Agenda(view, widths);
  // A sheet prints one page wide, so a wider one prints smaller, and a long week still fits its page.
  const spare = Math.min(MOST_WIDTH, agenda.tallest / PAGE_HEIGHT_PER_CHARACTER) - widths.reduce((a, b) => a + b);
  const shares = [0, 0, 0.3, 0.3, 0, 0.4, 0];
  if (spare > 0)
    agenda = new Agenda(
      view,
      widths.map((width, column) => Math.ceil(width + spare * shares[column])),
    );
  return {
    ...agenda.page.spec(JOB_TEXTS[view.language].handout.agenda),
    print: { orientation: "portrait", breaksBefore: agenda.breaks },
  };
}
