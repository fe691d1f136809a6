// The printable agenda: a page for each rep, with no figure on it that a customer should not see.
import { JOB_TEXTS } from "../../i18n/texts";
import { leading } from "../../model/fault-text";
import type { Customer } from "../../model/problem";
import { COLOR, STYLE, text, type Row } from "../results/cells";
import { dateText, momentOf } from "../results/dates";
import { visitsOf, type TourLegs } from "../results/legs";
import { Page } from "../results/page";
import { hasNames, type View } from "../results/view";
import type { CellSpec, CellStyle, SheetSpec } from "../sheet-spec";
import { navigationLinks } from "./navigation";
import { visitNotes } from "./visit-notes";

/** The height in points that fits on an A4 or Letter page, for each character of the sheet's width. */
const PAGE_HEIGHT_PER_CHARACTER = 7.2;

/** Wider than this, the print would be too small to read, and a long week runs on to a second page. */
const MOST_WIDTH = 150;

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
    for (const { rep, tours } of view.reps) this.addRep(leading(view.wording.rep(rep.id)), tours);
  }

  private addRep(name: string, tours: TourLegs[]): void {
    const { page, view, words } = this;
    const top = page.rowCount;
    if (top > 0) this.breaks.push(top);
    page.heading(name, view.subtitle);
    if (view.alarm) page.add([view.alarm], true);
    page.space(8);
    const { start, end, customer, address, drive, notes } = words.header;
    const centred = (header: string): CellSpec => text(view.timeHeader(header), { align: "center" });
    const place = view.addresses?.size ? address : hasNames(view.problem.customers) ? "ID" : undefined;
    if (tours.length === 0) page.line(words.noTours);
    else
      page.band([centred(start), centred(end), text(customer), text(place), centred(drive), text(notes)], STYLE.header);
    for (const legs of tours) this.addTour(legs);
    page.space();
    this.tallest = Math.max(this.tallest, page.heightFrom(top));
  }

  private addDay(legs: TourLegs): void {
    const { page, view, words } = this;
    const { wording, result, language } = view;
    const { tour } = legs;
    const day = result.weekOf
      ? `${wording.day(tour.day).split(" ")[0]}, ${dateText(momentOf(result.weekOf, tour.day), language)}`
      : wording.day(tour.day);
    const end = tour.staysOver ? words.nightAway : words.homeAt(wording.time(tour.return));
    const links = navigationLinks(legs).map((link, index, { length }): CellSpec => {
      const label = length === 1 ? words.route : words.routePart(index + 1, length);
      return { ...text(label, { color: COLOR.link }), link };
    });
    const band = { fill: COLOR.band, verticalAlign: "center" } as const;
    const title = text(day, { bold: true, color: COLOR.brand });
    const hours = text(`${words.leaveAt(wording.time(tour.depart))}, ${end}`);
    page.band([title, null, null, hours, null, links[0] ?? text(undefined)], band);
    page.pad(3);
    for (const link of links.slice(1)) page.band([text(undefined), null, null, null, null, link], band);
  }

  private addRow(from: number | undefined, to: number | undefined, cells: Row, style?: CellStyle): void {
    const times = [this.view.time(from, { align: "center", bold: !style }), this.view.time(to, { align: "center" })];
    const blanks = Array.from({ length: 4 - cells.length }, () => text(undefined));
    this.page.band([...times, ...cells, ...blanks], { ...STYLE.body, ...style });
  }

  private placeOf({ id, name }: Customer): string | undefined {
    const { addresses } = this.view;
    return addresses?.size ? addresses.get(id) : name && name !== id ? id : undefined;
  }

  private addTour(legs: TourLegs): void {
    const { view, words } = this;
    const aside = { ...STYLE.note, italic: true };
    const nameOf = ({ id }: Customer): string => view.wording.customer(id);
    const visits = visitsOf(legs);
    const pause = legs.segments.find(({ kind }) => kind === "break");
    const pausedLeg = legs.legs.find((leg) => leg.break);
    const addBreak = (): void => {
      const isOnTheWay = pause && pausedLeg && pause.from < pausedLeg.arrival && pause.from > pausedLeg.leave;
      if (pause) this.addRow(pause.from, pause.to, [text(isOnTheWay ? words.breakOnTheWay : words.break)], aside);
    };
    this.addDay(legs);
    for (const visit of visits) {
      if (visit === pausedLeg) addBreak();
      this.addRow(visit.start, visit.end, [
        text(leading(nameOf(visit.customer))),
        text(this.placeOf(visit.customer)),
        view.time(visit.drive, { ...STYLE.note, align: "center" }),
        text(this.notesOf(legs.tour, visit).join("; ")),
      ]);
    }
    const [last, home] = [visits.at(-1), legs.legs.find((leg) => !leg.customer)];
    if (home && !last)
      this.addRow(
        home.leave,
        home.end,
        [text(words.driveHome), text(undefined), view.time(home.drive, { align: "center" })],
        aside,
      );
    if (!pausedLeg?.customer) addBreak();
    if (last && !home)
      this.addRow(undefined, undefined, [text(words.night(nameOf(last.customer))), null, null, null], aside);
  }
}

export function agendaSheet(view: View): SheetSpec {
  const widths = [9, 9, 34, view.addresses?.size ? 34 : 26, 9, 24];
  let agenda = new Agenda(view, widths);
  // A sheet prints one page wide, so a wider one prints smaller, and a long week still fits its page.
  const spare = Math.min(MOST_WIDTH, agenda.tallest / PAGE_HEIGHT_PER_CHARACTER) - widths.reduce((a, b) => a + b);
  const shares = [0, 0, 0.3, 0.3, 0, 0.4];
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
