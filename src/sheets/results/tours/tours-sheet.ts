// The Tours sheet: a row for each visit. What belongs to a whole tour stands in its first or its last row.
import { JOB_TEXTS, TEXTS } from "../../../i18n/texts";
import { faultCause } from "../../../model/fault-text";
import { allDays, worksOn } from "../../../model/rules";
import { COLOR, figure, STYLE, styled, text } from "../../layout/cells";
import { HEADER_ROW, tableSheet, type Column } from "../../layout/table";
import type { CellSpec, SheetSpec } from "../../sheet-spec";
import { shownValue, type Leg } from "../days/legs";
import { visitsOn } from "../days/limits";
import { hoursText, placeName, spanText } from "../days/rep-plans";
import { sum } from "../days/totals";
import { lockKey } from "../draft/locks";
import type { Lock } from "../result";
import { hasNames, toMinute, type View } from "../view";
import { tourRows, type TourRow } from "./tour-rows";

/** So that rows typed below the table get the dropdowns too. */
const SPARE_ROWS = 50;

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

const breakOf = ({ pauses }: TourRow): number | undefined => pauses.find(({ kind }) => kind === "break")?.from;

function calendarText({ pauses, absence, visit, index }: TourRow, { wording, language, venues }: View): string {
  const { results, handout } = JOB_TEXTS[language];
  const entries = pauses.flatMap(({ kind, name = results.busy, isOnTheWay, ...span }) =>
    kind === "busy" ? `${spanText(span, wording)} ${isOnTheWay ? handout.onTheWay(name) : name}` : [],
  );
  const meeting = visit?.customer.meeting && [results.meeting, venues?.get(visit.customer.id) ?? []].flat().join(": ");
  return [index === 0 && absence, meeting, ...entries].filter(Boolean).join("; ");
}

function steeringOf({ visit, repDay }: TourRow): number | undefined {
  return (visit && repDay.earns(visit.customer) - visit.customer.profit) || undefined;
}

function costsOf({ legs, repDay, isLast }: TourRow): number | undefined {
  if (!legs || !isLast) return undefined;
  return repDay.tourCost(
    sum(legs.legs, ({ drive, parking }) => drive + parking),
    legs.tour.staysOver,
  );
}

function columnsOf(view: View, rows: TourRow[], faultText: (row: TourRow) => string): Column<TourRow>[] {
  const { problem, wording, result, odometer } = view;
  const { header, yes, countOf } = TEXTS[view.language].toursSheet;
  const lockText = lockTexts(view);
  const input = (cell: CellSpec): CellSpec => styled(cell, { fill: COLOR.input });
  const timed = (title: string, hours: (row: TourRow) => number | undefined): Column<TourRow> => ({
    header: view.timeHeader(title),
    cell: (row) => view.time(hours(row)),
  });
  /** A column that is there only if it has anything in it. */
  const noted = (title: string, note: (row: TourRow) => string | false | undefined): Column<TourRow> | false =>
    rows.some(note) && { header: title, cell: (row) => text(note(row) || undefined) };
  const repDays = view.reps.flatMap(({ days }) => days.map(({ repDay }) => repDay));
  const ownHours = new Set(view.reps.filter(({ hasOwnHours }) => hasOwnHours).map(({ rep }) => rep));
  const hasMoney = !problem.inPoints;
  const isSteered = hasMoney && view.account.steering !== undefined;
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
    !!view.account.parking && timed(header.parking, ({ visit }) => visit?.parking || undefined),
    timed(header.arrival, ({ visit }) => visit?.arrival),
    timed(header.wait, ({ visit }) =>
      (wording.clock ? toMinute(visit?.wait ?? 0) : visit?.wait) ? visit?.wait : undefined,
    ),
    { header: view.timeHeader(header.start), cell: ({ visit }) => view.time(visit?.start, { bold: true }) },
    { ...timed(header.end, ({ visit }) => visit?.end), endsPrint: true },
    hasMoney && {
      header: header.margin,
      cell: ({ visit }) => view.money(visit?.customer.meeting ? undefined : visit?.customer.profit),
    },
    isSteered && { header: header.steering, cell: (row) => view.money(steeringOf(row)) },
    timed(header.driveHome, (row) => wayHome(row)?.drive),
    timed(header.home, (row) => wayHome(row)?.start),
    !!odometer && {
      header: odometer.header,
      cell: ({ legs, isLast }) => figure(legs && isLast ? odometer.of(legs) : undefined, "#,##0"),
    },
    hasMoney &&
      (isSteered || repDays.some(({ costPerHour }) => costPerHour !== problem.costPerHour)) && {
        header: header.costs,
        cell: (row) => view.money(costsOf(row)),
      },
    hasMoney && {
      header: header.value,
      cell: ({ legs, isLast }) =>
        view.money(legs && isLast ? shownValue(legs, view.origins) : undefined, { bold: true }),
    },
    repDays.some((repDay) => repDay.break) && timed(header.break, breakOf),
    (problem.reps.some((rep) => rep.overnight) || result.plan.tours.some((tour) => tour.staysOver)) && {
      header: header.night,
      cell: ({ legs, isLast }) => input(text(isLast && legs?.tour.staysOver ? yes : undefined, { align: "center" })),
    },
    noted(
      header.hours,
      ({ rep, repDay, legs, index }) => index === 0 && legs && ownHours.has(rep) && hoursText(repDay, wording),
    ),
    noted(header.startsAt, ({ legs, index }) => index === 0 && legs?.start && placeName(legs.start)),
    noted(header.endsAt, ({ legs, isLast }) => isLast && legs?.end && placeName(legs.end)),
    noted(
      header.visits,
      ({ legs, isLast, repDay: { maxVisits } }) =>
        isLast && legs && maxVisits < Infinity && countOf(visitsOn(legs), maxVisits),
    ),
    noted(header.calendar, (row) => calendarText(row, view)),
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
  const items = tourRows(view);
  const columns = columnsOf(view, items, faultText);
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
  // A choice is entered as if typed, so an id must not look like a formula or a list.
  const isPlain = (values: string[]): boolean => !values.some((value) => /^[=+\-@]|[,;"\n]/.test(value));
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
        ...(!row.legs && !!calendarText(row, view) && { color: COLOR.muted }),
        ...(faultText(row) && { color: COLOR.bad }),
      }),
    }),
    choices: lists
      .filter(([, values]) => isPlain(values))
      .map(([header, values]) => ({
        area: { row: HEADER_ROW + 1, column: columnOf(header), rowCount: items.length + SPARE_ROWS, columnCount: 1 },
        values,
      })),
  };
}
