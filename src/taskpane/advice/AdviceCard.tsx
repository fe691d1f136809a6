import { makeStyles, mergeClasses, tokens, typographyStyles } from "@fluentui/react-components";
import type { ReactElement, ReactNode } from "react";
import type { AdviceLine } from "../../advice/advice-text";
import { Hint } from "../common/Hint";
import { Stack } from "../common/Stack";

const useStyles = makeStyles({
  card: {
    padding: tokens.spacingHorizontalM,
    border: `1px solid ${tokens.colorNeutralStroke2}`,
    borderRadius: tokens.borderRadiusMedium,
    overflowWrap: "anywhere",
  },
  ends: { justifyContent: "space-between" },
  topic: typographyStyles.body1Strong,
  gain: {
    ...typographyStyles.subtitle2,
    fontVariantNumeric: "tabular-nums",
    color: tokens.colorStatusSuccessForeground1,
  },
  loss: { color: tokens.colorNeutralForeground2 },
});

/** `children` stand at the foot, opposite the certainty. */
export function AdviceCard({ line, children }: { line: AdviceLine; children?: ReactNode }): ReactElement {
  const styles = useStyles();
  return (
    <Stack gap="xs" className={styles.card}>
      <Stack row className={styles.ends}>
        <span className={styles.topic}>{line.topic}</span>
        <span className={mergeClasses(styles.gain, line.gain <= 0 && styles.loss)}>{line.figure}</span>
      </Stack>
      <span>{line.action}</span>
      <Hint>{line.effect}</Hint>
      <Stack row className={styles.ends}>
        <Hint>{line.certainty}</Hint>
        {children}
      </Stack>
    </Stack>
  );
}
