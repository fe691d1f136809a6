// The printable agenda. Each rep starts a page, pages break between days, and every page says whose it is.
import { JOB_TEXTS } from "../../i18n/texts";
import { realCustomers } from "../../model/account";
import { leading } from "../../model/fault-text";
import { COLOR, STYLE, text, type Row } from "../layout/cells";
import { sharedWidths } from "../layout/column-widths";
import { Page } from "../layout/page";
import { lineCount, textWidth } from "../layout/text-size";
import type { Detail } from "../read/customers/details";
import { limitText, usedLimits } from "../results/days/limits";
import type { RepPlan } from "../results/days/rep-plans";
import { hasNames, type View } from "../results/view";
import type { CellSpec, SheetSpec } from "../sheet-spec";
import { dayOutliner, type DayOutline, type Entry } from "./day-outline";

/** In characters. A sheet prints one page wide, and even a font as broad as Verdana then keeps 9 points. */
const PAGE_WIDTH = 85;
/** In points: what Letter, the shorter paper, takes between the margins, less what Excel may round rows up by. */
const PAGE_HEIGHT = 695;

/** Of start, end, drive and link; of the unit in a header; and the least of customer, address and notes. */
const WIDTH = { start: 6.5, end: 5.5, drive: 6, link: 9, unit: 3, texts: [15, 12, 14] };
const NOTES = 5;
/** The links to the right of these columns are of no use on paper. */
const PRINTED = 6;
/** In characters. More would not fit the tallest row. */
const LONGEST_DETAIL = 300;
const ASIDE = { ...STYLE.note, italic: true };

/** Writes rows that belong together. */
type Block = (page: Page) => void;

const linkCell = (label: string, link: string | undefined): CellSpec =>
  link ? { ...text(label, { color: COLOR.link }), link } : text(undefined);

/** A contact, a phone number and notes speak for themselves. */
function detailText({ header, kind, text }: Detail): string {
  const letters = [...(kind ? text : `${header}: ${text}`)];
  return letters.slice(0, LONGEST_DETAIL).join("") + (letters.length > LONGEST_DETAIL ? "…" : "");
}

/** What fits shares a line, so that no phone number is broken. */
function notesText({ stop }: Entry, width: number): string {
  const lines: string[] = [];
  for (const note of stop ? [stop.notes.join("; "), ...stop.details.map(detailText)].filter(Boolean) : []) {
    const joined = `${lines.at(-1)} · ${note}`;
    if (lines.length > 0 && textWidth(joined) <= width) lines[lines.length - 1] = joined;
    else lines.push(note);
  }
  return lines.join("\n");
}

function columnWidths(days: DayOutline[], isClock: boolean): number[] {
  const [start, end, drive] = [WIDTH.start, WIDTH.end, WIDTH.drive].map((width) => width + (isClock ? 0 : WIDTH.unit));
  const stops = days.flatMap(({ entries }) => entries.filter(({ stop }) => stop));
  const lines = stops.map((entry) => [
    (width: number) => lineCount(entry.title, width),
    (width: number) => lineCount(entry.stop?.place ?? "", width),
    (width: number) => lineCount(notesText(entry, width), width),
  ]);
  const [customer, address, notes] = sharedWidths(lines, WIDTH.texts, PAGE_WIDTH - start - end - drive);
  const routes = days.flatMap((day) => day.routes.map(({ label }) => textWidth(label) + 1));
  const linkCount = days.reduce(
    (most, day) => Math.max(most, day.routes.length),
    Number(stops.some(({ link }) => link)),
  );
  const link = routes.reduce((most, width) => Math.max(most, width), WIDTH.link);
  return [start, end, customer, address, drive, notes, ...Array<number>(linkCount).fill(link)];
}

class Agenda {
  readonly page: Page;
  readonly breaks: number[] = [];
  /** The row at which the present printed page starts. */
  private top = 0;
  private readonly words;
  private readonly widths: number[];

  constructor(private readonly view: View) {
    const weeks = view.reps.map(dayOutliner(view));
    this.widths = columnWidths(weeks.flat(), view.wording.clock);
    this.page = new Page(this.widths);
    this.words = JOB_TEXTS[view.language].handout;
    for (const [index, plan] of view.reps.entries()) this.addRep(plan, weeks[index]);
  }

  private heightOf(...blocks: Block[]): number {
    const trial = new Page(this.widths);
    for (const block of blocks) block(trial);
    return trial.heightFrom(0);
  }

  private get room(): number {
    return PAGE_HEIGHT - this.page.heightFrom(this.top);
  }

  private startPage(heading: Block): void {
    this.top = this.page.rowCount;
    if (this.top > 0) this.breaks.push(this.top);
    heading(this.page);
  }

  private addRep(plan: RepPlan, days: DayOutline[]): void {
    const { page } = this;
    const heading = this.repHeading(plan, days.length > 0);
    this.startPage(heading);
    for (const day of days) {
      const rows = day.entries.map((entry) => this.entryRow(entry));
      // The limits are no reason for a page of their own.
      if (day === days.at(-1)) rows.push(this.withLimits(plan, rows.pop()));
      const height = this.heightOf(this.dayHeading(day), ...rows);
      if (height > this.room && day !== days[0]) this.startPage(heading);
      this.dayHeading(day)(page);
      for (const row of rows) {
        // Only in a day that no page holds.
        if (row !== rows[0] && this.heightOf(row) > this.room) {
          this.startPage(heading);
          this.dayHeading({ ...day, date: this.words.continued(day.date), routes: [] })(page);
        }
        row(page);
      }
    }
    if (days.length === 0) this.withLimits(plan)(page);
    page.space();
  }

  private withLimits(plan: RepPlan, lastRow?: Block): Block {
    const { problem, wording } = this.view;
    const limits = usedLimits(problem, plan, wording);
    return (page) => {
      lastRow?.(page);
      if (limits.length > 0) page.space(6);
      for (const limit of limits) page.line(limitText(limit, wording), STYLE.note);
    };
  }

  /** With an empty cell in each column that is left. */
  private filled(cells: Row): Row {
    return this.widths.map((_, column) => (column < cells.length ? cells[column] : text(undefined)));
  }

  private repHeading({ rep }: RepPlan, hasDays: boolean): Block {
    const { view, words } = this;
    const { start, end, customer, address, drive, notes } = words.header;
    const centred = (header: string): CellSpec => text(view.timeHeader(header), { align: "center" });
    const place = view.addresses?.size ? address : hasNames(realCustomers(view.problem)) ? "ID" : undefined;
    const headers = [centred(start), centred(end), text(customer), text(place), centred(drive), text(notes)];
    return (page) => {
      page.heading(leading(view.wording.rep(rep.id)), view.subtitle);
      if (view.alarm) page.add([view.alarm], true);
      page.space(4);
      if (hasDays) page.band(this.filled(headers), STYLE.header);
      else page.line(words.noTours);
    };
  }

  private dayHeading({ date, hours, summary, routes }: DayOutline): Block {
    const band = { fill: COLOR.band, verticalAlign: "center" } as const;
    const title = text(hours ? `${date} · ${hours}` : date, { bold: true, color: COLOR.brand });
    const links = routes.map(({ label, link }) => linkCell(label, link));
    return (page) => {
      page.band(this.filled([title, null, null, text(summary), null, null, ...links]), band);
      page.pad(3);
    };
  }

  /** A phone's browser takes only three stops of a tour's link, so each stop has its own. */
  private entryRow(entry: Entry): Block {
    const { from, to, title, drive, link, stop } = entry;
    const { view, widths, words } = this;
    const cells = [
      view.time(from, { align: "center", bold: !!stop }),
      view.time(to, { align: "center" }),
      text(title),
      stop ? text(stop.place, STYLE.note) : null,
      view.time(drive, { ...STYLE.note, align: "center" }),
      text(notesText(entry, widths[NOTES])),
      linkCell(words.navigate, stop && link),
    ];
    return (page) => page.band(this.filled(cells), { ...STYLE.body, ...(!stop && ASIDE) });
  }
}

export function agendaSheet(view: View): SheetSpec {
  const { page, breaks } = new Agenda(view);
  return {
    ...page.spec(JOB_TEXTS[view.language].handout.agenda),
    print: { orientation: "portrait", columnCount: PRINTED, breaksBefore: breaks },
  };
}
