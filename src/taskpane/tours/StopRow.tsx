import { makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import {
  ClockLock16Filled,
  ErrorCircle12Filled,
  LockClosed12Filled,
  ReOrderDotsVertical16Regular,
} from "@fluentui/react-icons";
import { use, type PointerEvent, type ReactElement } from "react";
import { repColor } from "../../map/colors";
import { Hint } from "../common/Hint";
import { useFormat } from "../common/use-format";
import { CarryContext } from "../placing/carry-context";
import { useApp } from "../state/app-context";
import { useMessages, usePane } from "../state/pane-context";
import type { DayView, PlanView } from "../worker/views";
import { dayBands } from "./day-bands";
import { useRowStyles } from "./row-styles";
import { StopMenu } from "./StopMenu";
import { TimeBar, type Band } from "./TimeBar";
import type { PlannedVisit } from "./visits";

const useStyles = makeStyles({
  stop: {
    alignItems: "start",
    paddingBlock: tokens.spacingVerticalXS,
    ":hover": { backgroundColor: tokens.colorSubtleBackgroundHover },
  },
  selected: {
    backgroundColor: tokens.colorBrandBackground2,
    ":hover": { backgroundColor: tokens.colorBrandBackground2 },
  },
  lead: { display: "flex", flexDirection: "column", alignItems: "flex-start" },
  grip: {
    display: "grid",
    placeItems: "center",
    width: "24px",
    height: "24px",
    padding: 0,
    cursor: "grab",
    touchAction: "none",
  },
  body: {
    display: "flex",
    flexDirection: "column",
    alignItems: "stretch",
    gap: tokens.spacingVerticalXXS,
    padding: 0,
    scrollMarginBlock: "48px 8px",
  },
  name: {
    fontWeight: tokens.fontWeightSemibold,
    "& svg": { width: "12px", height: "12px", marginLeft: tokens.spacingHorizontalXS },
  },
});

/** One visit or meeting, drawn against the times at which it could take place. */
export function StopRow({
  plan,
  rep,
  dayView,
  tour,
  stop,
  isSelected,
}: PlannedVisit & { plan: PlanView; dayView: DayView; isSelected: boolean }): ReactElement {
  const [styles, rows] = [useStyles(), useRowStyles()];
  const text = useMessages("tours");
  const format = useFormat(plan);
  const { theme, commands } = useApp();
  const { customer, name, start, end, drive, parking, wait, windows, lock, isMeeting } = stop;
  const { grip } = useMessages("placing");
  const { isBusy } = usePane();
  const carry = use(CarryContext)!;
  const visit = { customer, name, from: { rep: tour.rep, day: tour.day } };
  const isCarried = carry.visit?.customer === customer;
  function press({ button, nativeEvent }: PointerEvent): void {
    if (button === 0 && !isMeeting && !isBusy) carry.drag(visit, nativeEvent);
  }
  // A window bounds the start. Drawn longer by the visit, it holds the whole visit whenever that is on time.
  const bands = (isMeeting ? [] : windows).map(({ from, to }): Band => ({
    kind: "window",
    from,
    to: to + end - start,
  }));
  const starts = windows
    .filter(({ from, to }) => Number.isFinite(from) && Number.isFinite(to))
    .map(({ from, to }) => (from === to ? format.time(from) : `${format.time(from)}–${format.time(to)}`));
  const way = [
    isMeeting && text.band.meeting,
    text.drive(format.hours(drive)),
    isSelected && parking > 0 && text.parking(format.hours(parking)),
    wait > 0 && text.wait(format.hours(wait)),
    text.until(format.time(end)),
  ];
  const more = isMeeting
    ? [text.meetingIsFixed]
    : [!plan.inPoints && text.earns(format.money(stop.profit)), starts.length > 0 && text.mayStart(starts.join(", "))];
  return (
    <li
      className={mergeClasses(rows.row, styles.stop, (isSelected || isCarried) && styles.selected)}
      data-carried={isCarried || undefined}
    >
      <span className={styles.lead}>
        {format.time(start)}
        {!isMeeting && (
          <button
            type="button"
            className={mergeClasses(rows.button, rows.quiet, styles.grip)}
            aria-label={grip(name)}
            title={grip(name)}
            aria-pressed={isCarried}
            disabled={isBusy}
            onPointerDown={press}
            onClick={({ currentTarget }) => (isCarried ? carry.drop() : carry.lift(visit, currentTarget))}
          >
            <ReOrderDotsVertical16Regular />
          </button>
        )}
      </span>
      <button
        type="button"
        className={mergeClasses(rows.button, styles.body)}
        aria-current={isSelected}
        // By touch, only the grip drags, so that the list still scrolls.
        onPointerDown={(event) => event.pointerType === "mouse" && press(event)}
        onClick={() => void commands.pick({ kind: "customer", id: customer }, { rep: tour.rep, day: tour.day })}
      >
        <span className={styles.name}>
          {name}
          {lock === "visit" && <LockClosed12Filled aria-label={text.locked} />}
          {lock === "confirmed" && <ClockLock16Filled aria-label={text.confirmed} />}
          {stop.isFaulty && <ErrorCircle12Filled className={rows.faulty} aria-label={text.faulty} />}
        </span>
        <TimeBar
          axis={plan.axis}
          bands={[...dayBands(dayView), ...bands, { kind: isMeeting ? "meeting" : "visit", from: start, to: end }]}
          color={repColor(rep.index, theme)}
          height={6}
        />
        <Hint>{way.filter(Boolean).join(" · ")}</Hint>
        {isSelected && stop.address && <Hint>{stop.address}</Hint>}
        {isSelected && <Hint>{more.filter(Boolean).join(" · ")}</Hint>}
      </button>
      {!isMeeting && <StopMenu tour={tour} stop={stop} />}
    </li>
  );
}
