// Five figures in large type, each with how it has changed. They always take three rows.
import { JOB_TEXTS } from "../../../i18n/texts";
import { COLOR, figure, STYLE, styled, text } from "../../layout/cells";
import type { Page } from "../../layout/page";
import type { CellSpec } from "../../sheet-spec";
import { sum } from "../days/totals";
import { toursOf, workOf } from "../days/work";
import type { View } from "../view";
import { count, paired, PAIRS } from "./layout";
import { loadOf, loadsOf } from "./load";
import type { Week, Weeks } from "./weeks";

interface Headline {
  label: string;
  figure: CellSpec;
  remark?: CellSpec;
}

/** More driving is neither good nor bad, since it may come with more visits. */
type Wanted = "more" | "less" | "either";

function trend(change: number, wanted: Wanted, words: string): CellSpec {
  const isGood = change > 0 === (wanted === "more");
  const color = wanted === "either" ? COLOR.muted : isGood ? COLOR.good : COLOR.bad;
  return text(`${change > 0 ? "▲" : "▼"} ${words}`, { color });
}

function headlinesOf(view: View, { last, planned }: Weeks): Headline[] {
  const { problem, wording, coverage, odometer, distanceUnit = "km" } = view;
  const { summary: words, coverage: say } = JOB_TEXTS[view.language];
  const tours = toursOf(view.reps);
  const work = workOf(tours, odometer);
  const whole = (size: number): string => wording.number(size, 0);

  /** A plan of several weeks is compared by its first. */
  function sinceLastWeek(key: keyof Week, wanted: Wanted, unit = ""): CellSpec | undefined {
    const [before, now] = [last?.[key], planned[0][key]];
    if (before === undefined || now === undefined) return undefined;
    const isShare = key === "money" && before >= 1;
    const change = Math.round(isShare ? (100 * (now - before)) / before : now - before);
    const size = isShare ? wording.percent(Math.abs(change) / 100) : whole(Math.abs(change)) + unit;
    const since = words.sinceLastWeek[planned.length > 1 ? "firstWeek" : "plan"];
    return change === 0 ? text(since.same, STYLE.note) : trend(change, wanted, since.by(size));
  }

  function overdue(now: number, before: number): Headline {
    return {
      label: say.overdue,
      figure: count(now),
      remark:
        now === before
          ? text(words.overdueAsBefore, STYLE.note)
          : trend(now - before, "less", words.overdueBefore(whole(before))),
    };
  }

  const candidates: (Headline | false | undefined)[] = [
    { label: words.visits, figure: count(work.visits), remark: sinceLastWeek("visits", "more") },
    !problem.inPoints && {
      label: words.netMargin,
      figure: view.amount(work.money),
      remark: sinceLastWeek("money", "more"),
    },
    coverage && overdue(coverage.total.overdue, coverage.overdueBefore),
    {
      label: words.driving,
      figure: figure(work.driving, `${work.driving < 100 ? "0.0" : "#,##0"} "h"`),
      remark: sinceLastWeek("driving", "either", " h"),
    },
    odometer && {
      label: odometer.header,
      figure: count(work.distance),
      remark: sinceLastWeek("distance", "either", ` ${words.units[distanceUnit]}`),
    },
    { label: words.load, figure: loadOf({ ...work, available: sum(loadsOf(view), ({ available }) => available) }) },
    { label: words.tours, figure: count(tours.length) },
    { label: words.activeReps, figure: count(new Set(tours.map(({ rep }) => rep)).size) },
  ];
  return candidates.filter((headline) => !!headline).slice(0, PAIRS);
}

export function addHeadlines(page: Page, view: View, weeks: Weeks): void {
  const headlines = headlinesOf(view, weeks);
  const large = { bold: true, fontSize: 22, color: COLOR.brand, align: "left" } as const;
  page.add(paired(headlines.map(({ label }) => text(label, STYLE.note))));
  page.add(paired(headlines.map((headline) => styled(headline.figure, large))));
  if (!headlines.some(({ remark }) => remark)) return page.space(8);
  page.add(paired(headlines.map(({ remark = text(undefined) }) => remark)));
  page.pad(8, "below");
}
