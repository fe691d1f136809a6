import { makeStyles, mergeClasses, tokens, typographyStyles } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { useFormat } from "../common/use-format";
import { useMessages } from "../state/pane-context";
import type { PlanView } from "../worker/views";
import type { Option } from "./options";

const useStyles = makeStyles({
  tag: {
    ...typographyStyles.caption1Strong,
    position: "absolute",
    top: "3px",
    right: tokens.spacingHorizontalXS,
    padding: `1px ${tokens.spacingHorizontalSNudge}`,
    border: `1px solid ${tokens.colorNeutralStroke1}`,
    borderRadius: tokens.borderRadiusCircular,
    backgroundColor: tokens.colorNeutralBackground1,
  },
  best: {
    border: `1px solid ${tokens.colorTransparentStroke}`,
    backgroundColor: tokens.colorStatusSuccessBackground3,
    color: tokens.colorNeutralForegroundStaticInverted,
  },
  tight: { fontWeight: tokens.fontWeightRegular, color: tokens.colorNeutralForeground2 },
});

/** On a day's row: the driving that the carried visit would add there, or what it costs to make room. */
export function CostTag({ plan, option, isBest }: { plan: PlanView; option: Option; isBest: boolean }): ReactElement {
  const styles = useStyles();
  const text = useMessages("placing");
  const { hours, money, inPoints } = useFormat(plan);
  const { driving, instead, swapped, cost } = option;
  const price = inPoints ? "" : ` · ${money(Math.round(cost))}`;
  const detour = (driving < -1 / 120 ? "−" : "+") + hours(Math.abs(driving));
  return (
    <span className={mergeClasses(styles.tag, instead.length > 0 ? styles.tight : isBest && styles.best)}>
      {instead.length > 0
        ? text.tags.drops(instead.length) + price
        : swapped?.length
          ? `${text.tags.swap} · ${detour}`
          : detour}
    </span>
  );
}
