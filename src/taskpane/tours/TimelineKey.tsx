import { makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { useMessages } from "../state/pane-context";
import { TimeBar, type Band } from "./TimeBar";

const useStyles = makeStyles({
  key: {
    ...typographyStyles.caption1,
    display: "flex",
    flexWrap: "wrap",
    gap: `${tokens.spacingVerticalXXS} ${tokens.spacingHorizontalM}`,
    color: tokens.colorNeutralForeground3,
  },
  entry: { display: "grid", gridTemplateColumns: "14px auto", alignItems: "center", gap: tokens.spacingHorizontalXS },
});

const WHOLE = { from: 0, to: 1 };

export function TimelineKey({
  kinds,
  color,
}: {
  kinds: Exclude<Band["kind"], "shift">[];
  color: string;
}): ReactElement {
  const styles = useStyles();
  const text = useMessages("tours");
  return (
    <div className={styles.key}>
      {kinds.map((kind) => (
        <span key={kind} className={styles.entry}>
          <TimeBar axis={WHOLE} bands={[{ kind, ...WHOLE }]} color={color} height={12} />
          {text.band[kind]}
        </span>
      ))}
    </div>
  );
}
