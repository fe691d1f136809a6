import { makeStyles, mergeClasses, tokens, typographyStyles } from "@fluentui/react-components";
import { Fragment, type ReactElement } from "react";
import type { PlaceRef } from "../../map/scene";
import type { Pause } from "../../sheets/results/days/rep-plans";
import { Hint } from "../common/Hint";
import { useFormat } from "../common/use-format";
import { useMessages } from "../state/pane-context";
import type { DayView, PlanView, RepView, TourView } from "../worker/views";
import { useRowStyles } from "./row-styles";
import { StopRow } from "./StopRow";
import { TourActions } from "./TourActions";

const useStyles = makeStyles({
  stops: { margin: 0, padding: 0, listStyle: "none" },
  event: { alignItems: "start", paddingBlock: tokens.spacingVerticalXS, "& > :last-child": { gridColumn: "2 / -1" } },
  terms: { marginInline: `44px ${tokens.spacingHorizontalXS}` },
  fault: { ...typographyStyles.caption1, margin: tokens.spacingHorizontalXS },
});

type Line = [time: number, line: ReactElement, customer?: string];

interface Props {
  plan: PlanView;
  rep: RepView;
  dayView: DayView;
  /** Absent on a day at home. */
  tour?: TourView;
  selected?: PlaceRef;
}

export function TourDetail({ plan, rep, dayView, tour, selected }: Props): ReactElement {
  const [styles, rows] = [useStyles(), useRowStyles()];
  const text = useMessages("tours");
  const format = useFormat(plan);
  const event = (hours: number, what: string): ReactElement => (
    <li className={mergeClasses(rows.row, rows.quiet, styles.event)}>
      <span>{format.time(hours)}</span> <span>{what}</span>
    </li>
  );
  const { day, pauses, hours, maxVisits, absence } = dayView;
  function pauseLine({ kind, name, from, to, isOnTheWay }: Pause): Line {
    const what = `${kind === "break" ? text.band.break : (name ?? text.unavailable)} ${text.until(format.time(to))}`;
    return [from, event(from, kind === "busy" && isOnTheWay ? `${what} · ${text.interruptsDrive}` : what)];
  }
  function tourLines(shown: TourView): Line[] {
    const { depart, origin, start, end, driveHome, stops } = shown;
    const leaves = origin !== undefined ? text.leavesNight(origin) : start ? text.leaves(start) : text.leavesBase;
    const arrives = end ? text.arrives(end) : text.home;
    const ends = driveHome === undefined ? text.night : `${arrives} · ${text.drive(format.hours(driveHome))}`;
    const stopLines = stops.map((stop): Line => {
      const isSelected = selected?.kind === "customer" && selected.id === stop.customer;
      const row = <StopRow plan={plan} rep={rep} dayView={dayView} tour={shown} stop={stop} isSelected={isSelected} />;
      return [stop.start, row, stop.customer];
    });
    return [[depart, event(depart, leaves)], ...stopLines, [shown.return, event(shown.return, ends)]];
  }
  const lines = [...(tour ? tourLines(tour) : []), ...pauses.map(pauseLine)].sort(([a], [b]) => a - b);
  const terms = [
    absence,
    tour?.distance,
    hours && text.hours(hours),
    maxVisits !== undefined && text.visitsOf(tour?.visits ?? 0, maxVisits),
  ].filter(Boolean);
  return (
    <>
      {terms.length > 0 && (
        <div className={styles.terms}>
          <Hint>{terms.join(" · ")}</Hint>
        </div>
      )}
      {tour?.faults.map((fault, index) => (
        <p key={index} className={mergeClasses(styles.fault, rows.faulty)}>
          {fault}
        </p>
      ))}
      {lines.length > 0 && (
        <ol className={styles.stops}>
          {lines.map(([, line, customer], index) => (
            <Fragment key={`${index} ${customer}`}>{line}</Fragment>
          ))}
        </ol>
      )}
      <TourActions plan={plan} rep={rep} day={day} tour={tour} />
    </>
  );
}
