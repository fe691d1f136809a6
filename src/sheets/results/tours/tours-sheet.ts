// The Tours sheet: a row for each visit. What belongs to a whole tour stands in its first or its last row.
import { TEXTS } from "../../../i18n/texts";
import { faultCause } from "../../../model/fault-text";
import type { Rep } from "../../../model/problem";
import { allDays, worksOn } from "../../../model/rules";
import { LONGEST_LIST, type CellSpec, type SheetSpec } from "../../sheet-spec";
import { COLOR, figure, STYLE, styled, text } from "../cells";
import { tourKey } from "../draft";
import { visitsOf, type Leg, type TourLegs, type VisitLeg } from "../legs";
import { lockKey } from "../locks";
import type { Lock } from "../result";
import { HEADER_ROW, tableSheet, type Column } from "../table";
import { hasNames, toMinute, type View } from "../view";

/** Without a visit, it is the drive home after a night, or a locked day at home. */
interface TourRow {
  rep: Rep;
  day: number;
  legs?: TourLegs;
  visit?: VisitLeg;
  index: number;
  isLast: boolean;
}

/** So that rows typed below the table get the dropdowns too. */
const SPARE_ROWS = 50;

function rowsOf({ reps, result, problem }: View): TourRow[] {
  const planned = new Set(result.plan.tours.map(tourKey));
  const atHome = result.locks.flatMap((lock) => {
    if (lock.kind === "tour") return planned.has(tourKey(lock)) ? [] : [lock];
    if (lock.kind !== "day" || result.plan.tours.some(({ day }) => day === lock.day)) return [];
    return [{ rep: (problem.reps.find((rep) => worksOn(rep, lock.day)) ?? problem.reps[0]).id, day: lock.day }];
  });
  return reps.flatMap(({ rep, tours }) => {
    const onTour = tours.flatMap((legs) => {
      const visits = visitsOf(legs);
      const row = (visit: VisitLeg | undefined, index: number): TourRow => ({
        rep,
        day: legs.tour.day,
        legs,
        visit,
        index,
        isLast: index >= visits.length - 1,
      });
      return visits.length ? visits.map(row) : [row(undefined, 0)];
    });
    const daysAtHome = new Set(atHome.filter((tour) => tour.rep === rep.id).map(({ day }) => day));
    const idle = [...daysAtHome].map((day): TourRow => ({ rep, day, index: 0, isLast: true }));
    return [...onTour, ...idle].sort((a, b) => a.day - b.day);
  });
}

function lockTexts({ result, language }: View): (row: TourRow) => string {
  const locks = new Map(result.locks.map((lock) => [lockKey(lock), lock]));
  return ({ rep: { id: rep }, day, visit }) => {
    const possible: Lock[] = [
      ...(visit ? [{ kind: "visit", rep, day, customer: visit.customer.id } as const] : []),
      { kind: "tour", rep, day },
      { kind: "day", day },
    ];
    const held = possible.flatMap((lock) => locks.get(lockKey(lock)) ?? []);
    return held.map(({ kind }) => TEXTS[language].toursSheet.lock[kind]).join(", ");
  };
}

/** A fault stands beside its visit, or else at the end of its tour. Those of a rep's whole week are on the Summary only. */
function faultTexts({ result, wording }: View): (row: TourRow) => string {
  type Place = { rep?: string; day?: number; customer?: string };
  const keyOf = ({ rep, day, customer }: Place): string => JSON.stringify([rep, day, customer]);
  const causes = new Map<string, string[]>();
  for (const fault of result.faults ?? []) {
    const key = keyOf(fault);
    causes.set(key, [...(causes.get(key) ?? []), faultCause(fault, wording)]);
  }
  return ({ rep, day, visit, isLast }) => {
    const customer = visit?.customer.id;
    const places = [
      ...(visit ? [{ rep: rep.id, day, customer }, { customer }] : []),
      ...(isLast ? [{ rep: rep.id, day }] : []),
    ];
    return places.flatMap((place) => causes.get(keyOf(place)) ?? []).join(" ");
  };
}

const wayHome = ({ legs, isLast }: TourRow): Leg | undefined =>
  isLast ? legs?.legs.find((leg) => !leg.customer) : undefined;

function breakOf({ legs, visit, isLast }: TourRow): number | undefined {
  if (visit?.break) return visit.break.from;
  return isLast && legs && !visitsOf(legs).some((leg) => leg.break) ? legs.tour.break : undefined;
}

function columnsOf(view: View, faultText: (row: TourRow) => string): Column<TourRow>[] {
  const { problem, wording, result } = view;
  const { header, yes } = TEXTS[view.language].toursSheet;
  const lockText = lockTexts(view);
  const input = (cell: CellSpec): CellSpec => styled(cell, { fill: COLOR.input });
  const timed = (title: string, hours: (row: TourRow) => number | undefined): Column<TourRow> => ({
    header: view.timeHeader(title),
    cell: (row) => view.time(hours(row)),
  });
  const columns: (Column<TourRow> | false)[] = [
    { header: header.rep, cell: ({ rep }) => input(text(rep.id)) },
    hasNames(problem.reps) && { header: header.repName, cell: ({ rep }) => text(rep.name) },
    { header: header.day, cell: ({ day }) => input(text(wording.shortDay(day))) },
    {
      header: header.order,
      cell: ({ visit, index }) => input(figure(visit && index + 1, "General", { align: "center" })),
    },
    // As text, an id that is typed here keeps its leading zeros.
    { header: header.customer, cell: ({ visit }) => input(text(visit?.customer.id, { numberFormat: "@" })) },
    hasNames(problem.customers) && { header: header.name, cell: ({ visit }) => text(visit?.customer.name) },
    { header: header.lock, minWidth: 11, cell: (row) => input(text(lockText(row))) },
    timed(header.leave, ({ legs, index }) => (index === 0 ? legs?.tour.depart : undefined)),
    timed(header.drive, ({ visit }) => visit?.drive),
    timed(header.arrival, ({ visit }) => visit?.arrival),
    timed(header.wait, ({ visit }) =>
      (wording.clock ? toMinute(visit?.wait ?? 0) : visit?.wait) ? visit?.wait : undefined,
    ),
    { header: view.timeHeader(header.start), cell: ({ visit }) => view.time(visit?.start, { bold: true }) },
    timed(header.end, ({ visit }) => visit?.end),
    { header: header.margin, cell: ({ visit }) => view.money(visit?.customer.profit) },
    timed(header.driveHome, (row) => wayHome(row)?.drive),
    timed(header.home, (row) => wayHome(row)?.start),
    {
      header: header.value,
      cell: ({ legs, isLast }) => view.money(isLast ? legs?.tour.value : undefined, { bold: true }),
    },
    problem.reps.some((rep) => rep.break) && timed(header.break, breakOf),
    (problem.reps.some((rep) => rep.overnight) || result.plan.tours.some((tour) => tour.staysOver)) && {
      header: header.night,
      cell: ({ legs, isLast }) => input(text(isLast && legs?.tour.staysOver ? yes : undefined, { align: "center" })),
    },
    !!result.faults?.length && {
      header: header.fault,
      maxWidth: 60,
      cell: (row) => text(faultText(row)),
    },
  ];
  return columns.filter((column) => column !== false);
}

export function toursSheet(view: View): SheetSpec {
  const { problem, wording } = view;
  const words = TEXTS[view.language].toursSheet;
  const faultText = faultTexts(view);
  const [columns, items] = [columnsOf(view, faultText), rowsOf(view)];
  const columnOf = (header: string): number => columns.findIndex((column) => column.header === header);
  const lists: [string, string[]][] = [
    [words.header.rep, problem.reps.map(({ id }) => id)],
    [
      words.header.day,
      allDays(problem)
        .filter((day) => problem.reps.some((rep) => worksOn(rep, day)))
        .map(wording.shortDay),
    ],
    [words.header.lock, Object.values(words.lock)],
  ];
  const fitsDropdown = (values: string[]): boolean =>
    values.length > 0 &&
    values.join().length <= LONGEST_LIST &&
    !values.some((value) => /^[=+\-@]|[,;"\n]/.test(value));
  return {
    ...tableSheet({
      name: words.name,
      tableName: "FieldweekTours",
      subtitle: view.subtitle,
      hint: view.alarm ?? text(words.hint, STYLE.note),
      columns,
      items,
      rowStyle: (row) => ({
        ...(row.isLast && { borderBottom: COLOR.muted }),
        ...(faultText(row) && { color: COLOR.bad }),
      }),
    }),
    choices: lists
      .filter(([, values]) => fitsDropdown(values))
      .map(([header, values]) => ({
        area: { row: HEADER_ROW + 1, column: columnOf(header), rowCount: items.length + SPARE_ROWS, columnCount: 1 },
        values,
      })),
  };
}
