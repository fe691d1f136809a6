// Describes the Travel times sheet for times that were fetched from a service.
import type { Language } from "../../i18n/language";
import { JOB_TEXTS, type JobTexts } from "../../i18n/texts";
import { STYLE, text, type Row } from "../layout/cells";
import { SHEETS } from "../read/catalogue";
import { ROAD_TIMES_NAME } from "../read/travel/layout";
import type { CellSpec, CellStyle, SheetSpec } from "../sheet-spec";

export const HEADER_ROW = 4;

export interface RoadPlace {
  label: string;
  lat: number;
  lon: number;
}

export interface RoadTimes {
  /** With the positions for which the times hold, by which the reader notices a place that has moved. */
  places: RoadPlace[];
  /** `hours[from].get(to)`; null is no road. */
  hours: Map<number, number | null>[];
  layout: "square" | "list";
  source: string;
  /** Tells the reader to estimate the missing pairs, at this speed along the straight line. */
  speedKmh?: number;
}

type Words = JobTexts["travelSheet"];

const MINUTES: CellStyle = { numberFormat: "0.0" };
const DEGREES: CellStyle = { ...STYLE.note, numberFormat: "0.00000" };
const RIGHT: CellStyle = { align: "right" };
const BOLD: CellStyle = { bold: true };

function timeCell(hours: number | null | undefined, words: Words): CellSpec | null {
  if (hours === undefined) return null;
  return hours === null ? text(words.noRoad, RIGHT) : { value: Math.round(hours * 6000) / 100, style: MINUTES };
}

const placeCells = ({ label, lat, lon }: RoadPlace): Row => [
  text(label, BOLD),
  { value: lat, style: DEGREES },
  { value: lon, style: DEGREES },
];

const textHeader = (label: string): CellSpec => text(label, STYLE.header);
const numberHeader = (label: string): CellSpec => text(label, { ...STYLE.header, ...RIGHT });

function square({ places, hours }: RoadTimes, words: Words): Row[] {
  return [
    [textHeader(words.time), ...[words.lat, words.lon, ...places.map(({ label }) => label)].map(numberHeader)],
    ...places.map((place, from) => [
      ...placeCells(place),
      ...places.map((_, to) => timeCell(from === to ? 0 : hours[from].get(to), words)),
    ]),
  ];
}

function list({ places, hours }: RoadTimes, words: Words): Row[] {
  const labels = places.map(({ label }) => text(label));
  const rows: Row[] = hours.flatMap((targets, from) =>
    [...targets].sort(([a], [b]) => a - b).map(([to, time]) => [labels[from], labels[to], timeCell(time, words)]),
  );
  places.forEach((place, k) => (rows[k] = [...(rows[k] ?? [null, null, null]), null, ...placeCells(place)]));
  const drive = [textHeader(words.from), textHeader(words.to), numberHeader(words.time)];
  return [[...drive, null, textHeader(words.place), numberHeader(words.lat), numberHeader(words.lon)], ...rows];
}

export function roadSheet(times: RoadTimes, name: string, language: Language): SheetSpec {
  const words = JOB_TEXTS[language].travelSheet;
  const isSquare = times.layout === "square";
  const labelWidth = Math.min(30, Math.max(10, ...times.places.map(({ label }) => label.length)) + 3);
  const firstWidth = Math.max(labelWidth, times.speedKmh ? words.otherPairs.length : 16);
  const speed: Row = [text(words.otherPairs, STYLE.note), { value: times.speedKmh ?? null, style: { align: "left" } }];
  const above: Row[] = [
    [text(SHEETS.travel.header[language], STYLE.title)],
    [text(words.source, STYLE.note), text(times.source)],
    times.speedKmh ? speed : [],
    [],
  ];
  return {
    name,
    rows: above.concat(isSquare ? square(times, words) : list(times, words)),
    columnWidths: isSquare
      ? [firstWidth, 11, 11, ...times.places.map(() => labelWidth)]
      : [firstWidth, labelWidth, 15, 4, labelWidth, 11, 11],
    rowHeights: { 0: 28 },
    freeze: { rows: HEADER_ROW + 1, columns: isSquare ? 1 : 0 },
    names: [{ name: ROAD_TIMES_NAME, area: { row: 0, column: 0, rowCount: 1, columnCount: 1 }, isHidden: true }],
  };
}
