import { Button, Link, makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import { Dismiss16Regular } from "@fluentui/react-icons";
import type { ReactElement } from "react";
import { markerOf, toursAt, type PlaceRef } from "../../map/scene";
import { Hint } from "../common/Hint";
import { Stack } from "../common/Stack";
import { Swatch } from "../common/Swatch";
import { useFormat } from "../common/use-format";
import { useApp } from "../state/app-context";
import { useMessages, usePane } from "../state/pane-context";
import { StopMenu } from "../tours/StopMenu";
import { visitsIn } from "../tours/visits";
import type { PlanView } from "../worker/views";

const useStyles = makeStyles({
  card: {
    padding: `${tokens.spacingVerticalS} ${tokens.spacingHorizontalS} ${tokens.spacingVerticalS} ${tokens.spacingHorizontalM}`,
    border: `1px solid ${tokens.colorTransparentStroke}`,
    borderRadius: tokens.borderRadiusLarge,
    backgroundColor: tokens.colorNeutralBackground3,
  },
  row: { display: "flex", alignItems: "center", gap: tokens.spacingHorizontalSNudge },
  name: { ...typographyStyles.body1Strong, flexGrow: 1, minWidth: 0 },
  visit: { ...typographyStyles.caption1, flexGrow: 1 },
});

/** What was picked on the map, with what can be done about it. */
export function PlaceCard({ plan, place }: { plan: PlanView; place: PlaceRef }): ReactElement | null {
  const styles = useStyles();
  const text = useMessages("tours");
  const format = useFormat(plan);
  const { commands } = useApp();
  const { isBusy } = usePane();
  const base = place.kind === "rep" ? plan.reps.find(({ id }) => id === place.id) : undefined;
  const visits = place.kind === "customer" ? visitsIn(plan).filter(({ stop }) => stop.customer === place.id) : [];
  const leftOut = place.kind === "customer" ? plan.leftOut.find(({ customer }) => customer === place.id) : undefined;
  const scene = place.kind === "place" ? plan.scene : undefined;
  const tours = plan.reps.flatMap((rep) =>
    (scene ? toursAt(scene, place, { rep: rep.id }) : []).map(({ day }) => ({ rep, day })),
  );
  const name = scene ? markerOf(scene, place)?.label : (base ?? leftOut ?? visits[0]?.stop)?.name;
  const address = (leftOut ?? visits[0]?.stop)?.address;
  if (name === undefined) return null;
  return (
    <section className={styles.card} aria-label={name} aria-live="polite">
      <div className={styles.row}>
        <span className={styles.name}>{name}</span>
        <Button
          size="small"
          appearance="subtle"
          icon={<Dismiss16Regular />}
          aria-label={text.close}
          onClick={() => void commands.pick(undefined)}
        />
      </div>
      {address && <Hint>{address}</Hint>}
      {base && <Hint>{text.visits(base.visits) + (plan.inPoints ? "" : ` · ${format.money(base.value)}`)}</Hint>}
      {visits.map((visit, index) => (
        <div key={index} className={styles.row}>
          <Swatch index={visit.rep.index} />
          <Link as="button" className={styles.visit} onClick={() => commands.showTour(visit.tour, place.id)}>
            {`${visit.rep.name}, ${format.day(visit.tour.day)}, ${format.time(visit.stop.start)}`}
          </Link>
          {!visit.stop.isMeeting && <StopMenu {...visit} />}
        </div>
      ))}
      {tours.map(({ rep, day }) => (
        <div key={`${day} ${rep.id}`} className={styles.row}>
          <Swatch index={rep.index} />
          <Link as="button" className={styles.visit} onClick={() => commands.showTour({ rep: rep.id, day })}>
            {`${rep.name}, ${format.day(day)}`}
          </Link>
        </div>
      ))}
      {leftOut && (
        <Stack>
          <Hint>{leftOut.text}</Hint>
          <Stack row>
            <Button
              size="small"
              disabledFocusable={isBusy}
              onClick={() => commands.place({ customer: place.id, name })}
            >
              {text.addToTour}
            </Button>
          </Stack>
        </Stack>
      )}
    </section>
  );
}
