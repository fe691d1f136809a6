import { makeStyles, mergeClasses, tokens, typographyStyles } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { Disclosure } from "../common/Disclosure";
import { Hint } from "../common/Hint";
import { Stack } from "../common/Stack";
import { useFormat } from "../common/use-format";
import { useMessages } from "../state/pane-context";
import type { PlanView } from "../worker/views";

const useStyles = makeStyles({
  label: { ...typographyStyles.caption1, display: "flex", justifyContent: "space-between" },
  bar: { height: "8px", borderRadius: tokens.borderRadiusMedium, forcedColorAdjust: "none" },
  today: { backgroundColor: tokens.colorNeutralStrokeAccessible },
  free: { backgroundColor: tokens.colorBrandStroke1 },
});

/** Today's territories against free assignment. */
export function FreeAssignment({
  plan,
  today,
  gain,
  sentences,
}: { plan: PlanView } & NonNullable<PlanView["comparison"]>): ReactElement {
  const styles = useStyles();
  const text = useMessages("plan");
  const format = useFormat(plan);
  const values =
    !plan.inPoints && today !== null && today > 0 && plan.value >= today ? { today, free: plan.value } : undefined;
  return (
    <Disclosure title={text.comparison} aside={gain}>
      <Stack>
        {values &&
          (["today", "free"] as const).map((key) => (
            <Stack key={key} gap="xs">
              <div className={styles.label}>
                <span>{text[key]}</span>
                <span>{format.amount(values[key])}</span>
              </div>
              <div
                className={mergeClasses(styles.bar, styles[key])}
                style={{ width: `${(100 * values[key]) / values.free}%` }}
              />
            </Stack>
          ))}
        <Hint>{sentences.join(" ")}</Hint>
      </Stack>
    </Disclosure>
  );
}
