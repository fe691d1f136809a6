import { makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { ErrorCircle12Filled, LockClosed12Filled, WeatherMoon16Filled } from "@fluentui/react-icons";
import { use, useEffect, useRef, type ReactElement } from "react";
import { TEXTS } from "../../i18n/texts";
import { repColor } from "../../map/colors";
import { tourKey } from "../../sheets/results/draft/draft";
import { useFormat } from "../common/use-format";
import { CarryContext, dropTarget } from "../placing/carry-context";
import { CostTag } from "../placing/CostTag";
import { useApp } from "../state/app-context";
import { useMessages } from "../state/pane-context";
import type { Focus } from "../state/state";
import type { DayView, PlanView, RepView } from "../worker/views";
import { dayBands } from "./day-bands";
import { useRowStyles } from "./row-styles";
import { TimeBar } from "./TimeBar";
import { TourDetail } from "./TourDetail";

const useStyles = makeStyles({
  over: { outline: `2px solid ${tokens.colorBrandStroke1}`, outlineOffset: "-1px" },
  full: { "& > svg": { opacity: 0.3 } },
  day: {
    position: "relative",
    scrollMarginBlock: "48px",
    minHeight: "26px",
    ":hover": { backgroundColor: tokens.colorSubtleBackgroundHover },
  },
  absent: { minHeight: "26px", overflowWrap: "anywhere", "& > :last-child": { fontStyle: "italic" } },
  entries: { gridColumn: "2 / -1", fontStyle: "italic", overflowWrap: "anywhere" },
  open: {
    borderRadius: tokens.borderRadiusLarge,
    outline: `1px solid ${tokens.colorNeutralStroke2}`,
    marginBlock: tokens.spacingVerticalXS,
    scrollMarginTop: "48px",
  },
  marks: {
    display: "flex",
    justifyContent: "flex-end",
    color: tokens.colorNeutralForeground2,
    "& svg": { width: "12px" },
  },
});

export function DayRow({
  plan,
  rep,
  dayView,
  focus,
}: {
  plan: PlanView;
  rep: RepView;
  dayView: DayView;
  focus: Focus;
}): ReactElement {
  const [styles, rows] = [useStyles(), useRowStyles()];
  const text = useMessages("tours");
  const format = useFormat(plan);
  const { theme, dispatch } = useApp();
  const { day, absence, pauses } = dayView;
  const tour = rep.tours.find((each) => each.day === day);
  const isOpen = focus.tour?.rep === rep.id && focus.tour.day === day;
  const isLocked = plan.lockedDays.includes(day) || rep.lockedDays.includes(day);
  const isFaulty = tour !== undefined && tour.faults.length > 0;
  const staysOver = tour !== undefined && tour.driveHome === undefined;
  const frame = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (isOpen) frame.current?.scrollIntoView({ block: "nearest" });
  }, [isOpen]);
  // A long tour does not fit the pane, and the visit that has just been moved may be its last.
  useEffect(() => {
    frame.current?.querySelector("[aria-current=true]")?.scrollIntoView({ block: "nearest" });
  }, [isOpen, focus.place]);

  const here = { rep: rep.id, day };
  const carry = use(CarryContext)!;
  const option = carry.options?.get(tourKey(here));
  const [best] = carry.options?.values() ?? [];
  const isOver = carry.over === tourKey(here) && !isOpen;
  const isFull = carry.options !== undefined && !option && !isOpen;

  const facts = tour
    ? [text.visits(tour.visits), `${format.time(tour.depart)}–${format.time(tour.return)}`]
    : [text.noTour];
  const meetings = tour?.stops.filter(({ isMeeting }) => isMeeting) ?? [];
  const entries = [...pauses, ...meetings].map(({ name }) => name);
  const summary = [
    ...facts,
    absence,
    ...entries,
    staysOver && text.night,
    isLocked && text.locked,
    isFaulty && text.faulty,
  ]
    .filter(Boolean)
    .join(", ");
  const weekday = TEXTS[format.language].format.shortWeekdays[(day - 1) % 7];
  // A tour on a day off breaks a rule, and must be seen to be mended. Without one, there is nothing to open.
  if (absence !== undefined && !tour && !rep.lockedDays.includes(day))
    return (
      <div className={mergeClasses(rows.row, rows.quiet, styles.absent)}>
        <span>{weekday}</span> <span>{absence}</span>
      </div>
    );
  return (
    <div ref={frame} className={isOpen ? styles.open : undefined} {...dropTarget(here)}>
      <button
        type="button"
        className={mergeClasses(rows.button, rows.row, styles.day, isOver && styles.over, isFull && styles.full)}
        title={summary}
        aria-label={`${rep.name}, ${format.shortDay(day)}: ${summary}`}
        aria-expanded={carry.visit ? undefined : isOpen}
        data-open-tour={isOpen || undefined}
        onClick={() =>
          carry.visit ? carry.drop(here) : dispatch({ type: "focused", focus: { tour: isOpen ? undefined : here } })
        }
      >
        <span>{weekday}</span>
        <TimeBar
          axis={plan.axis}
          bands={[...dayBands(dayView), ...(tour?.segments ?? [])]}
          color={repColor(rep.index, theme)}
          height={14}
        />
        <span className={styles.marks}>
          {isFaulty && <ErrorCircle12Filled className={rows.faulty} />}
          {staysOver && <WeatherMoon16Filled />}
          {isLocked && <LockClosed12Filled />}
        </span>
        {option && <CostTag plan={plan} option={option} isBest={option === best} />}
        {!tour && !isOpen && entries.length > 0 && (
          <span className={mergeClasses(rows.quiet, styles.entries)}>{entries.join(", ")}</span>
        )}
      </button>
      {isOpen && <TourDetail plan={plan} rep={rep} dayView={dayView} tour={tour} selected={focus.place} />}
    </div>
  );
}
