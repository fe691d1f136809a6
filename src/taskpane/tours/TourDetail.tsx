import { makeStyles, mergeClasses, tokens, typographyStyles } from "@fluentui/react-components";
import { Fragment, type ReactElement } from "react";
import type { PlaceRef } from "../../map/scene";
import { useFormat } from "../common/use-format";
import { useMessages } from "../state/pane-context";
import type { PlanView, RepView, TourView } from "../worker/views";
import { useRowStyles } from "./row-styles";
import { StopRow } from "./StopRow";
import { TourActions } from "./TourActions";

const useStyles = makeStyles({
  stops: { margin: 0, padding: 0, listStyle: "none" },
  event: { alignItems: "start", paddingBlock: tokens.spacingVerticalXS, "& > :last-child": { gridColumn: "2 / -1" } },
  fault: { ...typographyStyles.caption1, margin: tokens.spacingHorizontalXS },
});

interface Props {
  plan: PlanView;
  rep: RepView;
  day: number;
  /** Absent on a day at home. */
  tour?: TourView;
  selected?: PlaceRef;
}

export function TourDetail({ plan, rep, day, tour, selected }: Props): ReactElement {
  const [styles, rows] = [useStyles(), useRowStyles()];
  const text = useMessages("tours");
  const format = useFormat(plan);
  const event = (hours: number, what: string): ReactElement => (
    <li className={mergeClasses(rows.row, rows.quiet, styles.event)}>
      <span>{format.time(hours)}</span> <span>{what}</span>
    </li>
  );
  const pause = tour?.segments.find(({ kind }) => kind === "break");
  /** The break, if it comes just before the visit to that customer or, without one, before the end of the day. */
  const pauseBefore = (customer?: string): ReactElement | undefined =>
    pause && pause.customer === customer
      ? event(pause.from, `${text.band.break} ${text.until(format.time(pause.to))}`)
      : undefined;
  return (
    <>
      {tour?.faults.map((fault, index) => (
        <p key={index} className={mergeClasses(styles.fault, rows.faulty)}>
          {fault}
        </p>
      ))}
      {tour && (
        <ol className={styles.stops}>
          {event(tour.depart, tour.origin === undefined ? text.leavesBase : text.leavesNight(tour.origin))}
          {tour.stops.map((stop, index) => (
            <Fragment key={`${index} ${stop.customer}`}>
              {pauseBefore(stop.customer)}
              <StopRow
                plan={plan}
                rep={rep}
                tour={tour}
                stop={stop}
                isSelected={selected?.kind === "customer" && selected.id === stop.customer}
              />
            </Fragment>
          ))}
          {pauseBefore()}
          {event(
            tour.return,
            tour.driveHome === undefined ? text.night : `${text.home} · ${text.drive(format.hours(tour.driveHome))}`,
          )}
        </ol>
      )}
      <TourActions plan={plan} rep={rep} day={day} tour={tour} />
    </>
  );
}
