// The Summary's lists: what is wrong, what changed, and what the plan rests on.
import { JOB_TEXTS } from "../../../i18n/texts";
import { demandText, faultText, leading } from "../../../model/fault-text";
import type { Travel } from "../../../model/problem";
import { COLOR, figure, STYLE, text } from "../../layout/cells";
import type { Page } from "../../layout/page";
import { SETTINGS, type SettingKey } from "../../read/catalogue";
import type { CellStyle } from "../../sheet-spec";
import { changeText } from "../changes/change-text";
import type { InputNote, Lock } from "../result";
import { comparisonText } from "../verdict";
import type { View } from "../view";
import { addTable, count } from "./layout";

/** For lists whose items also show on another sheet. */
const MOST_LINES = 25;

function addLines(page: Page, view: View, lines: string[], most = Infinity): void {
  const rest = lines.length - most;
  for (const line of rest > 1 ? lines.slice(0, most) : lines) page.line(line);
  if (rest > 1) page.line(JOB_TEXTS[view.language].summary.more(view.wording.number(rest)), STYLE.note);
}

function addList(page: Page, view: View, title: string, lines: string[], style?: CellStyle, most?: number): void {
  if (lines.length === 0) return;
  page.section(title, style);
  addLines(page, view, lines, most);
}

export function addAlarms(page: Page, view: View): void {
  const { wording, result } = view;
  const words = JOB_TEXTS[view.language].summary;
  const { conflicts = [], givenUp = [] } = result.plan;
  const red = { color: COLOR.bad };
  addList(
    page,
    view,
    words.givenUp,
    givenUp.map((demand) => demandText(demand, wording)),
    red,
  );
  addList(
    page,
    view,
    words.conflicts,
    conflicts.map((demand) => demandText(demand, wording)),
    red,
  );
  addList(
    page,
    view,
    words.faults,
    (result.faults ?? []).map((fault) => faultText(fault, wording)),
    red,
  );
}

export function addComparison(page: Page, view: View): void {
  const { plan, comparison } = view.result;
  const words = JOB_TEXTS[view.language].summary;
  const sentences = comparisonText(view.result, view.wording, view.account);
  if (sentences.length === 0) return;
  page.section(words.comparison);
  page.line(sentences.join(" "));
  if (!comparison || comparison.value === null || plan.value === null || view.wording.inPoints) return;
  page.pad(4);
  const { visits } = view.account;
  addTable<{ value: number; visits: number }>(page, {
    columns: [
      { header: words.valueShort, cell: ({ value }) => view.amount(value) },
      { header: words.visits, cell: ({ visits }) => count(visits) },
    ],
    rows: [
      { label: words.freeValue, value: plan.value, visits },
      { label: words.todayValue, value: comparison.value, visits: comparison.visits },
    ],
    total: { label: words.difference, value: plan.value - comparison.value, visits: visits - comparison.visits },
  });
}

export function addChanges(page: Page, view: View): void {
  const { wording, result } = view;
  const words = JOB_TEXTS[view.language].summary;
  if (!result.changes || result.plan.value === null) return;
  const { valueBefore, list } = result.changes;
  page.section(words.changes);
  if (list.length === 0) return page.line(words.noChanges);
  const after = wording.amount(result.plan.value);
  if (valueBefore === null) page.line(words.earlierPlanInvalid, STYLE.note);
  else if (!wording.inPoints && wording.amount(valueBefore) !== after)
    page.line(words.valueChange(wording.amount(valueBefore), after), STYLE.note);
  addLines(
    page,
    view,
    list.map((change) => changeText(change, wording)),
    MOST_LINES,
  );
  if (list.length > MOST_LINES + 1) page.line(words.moreChanges, STYLE.note);
}

function lockText(lock: Lock, { wording, language }: View): string {
  const words = JOB_TEXTS[language].summary;
  const day = wording.day(lock.day);
  if (lock.kind === "day") return words.dayLocked(day);
  if (lock.kind === "tour") return demandText({ ...lock, kind: "lockedTour" }, wording);
  const [customer, rep] = [leading(wording.customer(lock.customer)), wording.rep(lock.rep)];
  if (lock.kind === "visit") return words.visitLocked(customer, rep, day);
  return words.visitConfirmed(customer, rep, day, wording.time(lock.start));
}

export function addLocks(page: Page, view: View): void {
  const widestFirst: Lock["kind"][] = ["day", "tour", "confirmed", "visit"];
  const lines = widestFirst.flatMap((kind) =>
    view.result.locks.filter((lock) => lock.kind === kind).map((lock) => lockText(lock, view)),
  );
  addList(page, view, JOB_TEXTS[view.language].summary.locks, lines, undefined, MOST_LINES);
}

function travelText({ problem: { travel }, result, wording, language }: View): string {
  const words = JOB_TEXTS[language].summary;
  if (travel.kind !== "matrix" && !travel.known?.length)
    return travel.kind === "road" ? words.roadEstimate : words.straightLine;
  const kind =
    travel.kind === "matrix"
      ? words.table
      : words[travel.kind === "road" ? "calibrated" : "mixed"](wording.number(travel.known?.length ?? 0));
  return result.travelSource ? `${kind} (${result.travelSource})` : kind;
}

function travelSettings(travel: Travel): [SettingKey, number][] {
  if (travel.kind === "euclidean") return [["hoursPerUnit", travel.hoursPerUnit]];
  if (travel.kind !== "geo") return [];
  return [
    ["speedKmh", travel.speedKmh],
    ["detourFactor", travel.detourFactor],
  ];
}

export function addSettings(page: Page, view: View): void {
  const { problem, wording, language, result } = view;
  const words = JOB_TEXTS[language].summary;
  const add = (label: string, value: string | number): void =>
    page.add(
      [
        text(label, STYLE.note),
        null,
        null,
        typeof value === "string" ? text(value) : figure(value, "General", { align: "left" }),
      ],
      typeof value === "string",
    );
  const label = (key: SettingKey): string => SETTINGS[key].header[language];
  const { reserve, rounding } = problem.travel;
  page.section(words.settings);
  add(words.period, problem.days === 1 ? wording.day(1) : words.periodOf(wording.day(1), wording.day(problem.days)));
  if (!problem.inPoints) add(label("costPerHour"), problem.costPerHour);
  add(words.travel, travelText(view));
  for (const [key, value] of travelSettings(problem.travel)) add(label(key), +value.toPrecision(6));
  if (reserve) add(label("reserve"), +(100 * reserve).toPrecision(6));
  if (rounding) add(label(rounding.mode === "down" ? "roundDownTo" : "roundTo"), wording.hours(rounding.step));
  if (!result.run) return;
  add(label("timeLimit"), +result.run.timeLimit.toFixed(1));
  add(words.timeUsed, Math.max(0.1, +result.run.seconds.toFixed(1)));
}

export function addInputNotes(page: Page, view: View): void {
  const words = JOB_TEXTS[view.language].summary;
  const lines = (notes: InputNote[] = []): string[] =>
    notes.map(({ where, text }) => (where ? `${where}: ${text}` : text));
  addList(page, view, words.notes, lines(view.result.notes), undefined, 2 * MOST_LINES);
  addList(page, view, words.skipped, lines(view.result.skippedRows), { color: COLOR.bad });
}
