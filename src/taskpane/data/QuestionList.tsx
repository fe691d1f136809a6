import { Button, makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import { QuestionCircle16Filled } from "@fluentui/react-icons";
import type { ReactElement } from "react";
import type { Issue } from "../../sheets/read/reading";
import { CellLink } from "../common/CellLink";
import { ShortList } from "../common/ShortList";
import { Stack } from "../common/Stack";
import { useApp } from "../state/app-context";
import { usePane } from "../state/pane-context";

const useStyles = makeStyles({
  item: {
    ...typographyStyles.caption1,
    display: "grid",
    gridTemplateColumns: "16px minmax(0, 1fr)",
    gap: tokens.spacingHorizontalS,
    paddingBottom: tokens.spacingVerticalXS,
    overflowWrap: "anywhere",
  },
  icon: { color: tokens.colorBrandForeground1 },
  answers: { display: "flex", flexWrap: "wrap", gap: tokens.spacingHorizontalXS },
});

/** The issues that have a question, each with a button for every answer. */
export function QuestionList({ issues }: { issues: Issue[] }): ReactElement {
  const styles = useStyles();
  const { commands } = useApp();
  const { isBusy } = usePane();
  const render = ({ cell, cause, question }: Issue): ReactElement => (
    <div className={styles.item}>
      <QuestionCircle16Filled className={styles.icon} aria-hidden />
      <Stack gap="xs">
        <div>
          {cell && (
            <div>
              <CellLink cell={cell} />
            </div>
          )}
          {cause}
        </div>
        <div className={styles.answers} role="group" aria-label={question?.header}>
          {question?.answers.map(({ label, choice }) => (
            <Button key={label} size="small" disabledFocusable={isBusy} onClick={() => void commands.choose(choice)}>
              {label}
            </Button>
          ))}
        </div>
      </Stack>
    </div>
  );
  return <ShortList items={issues} first={10} render={render} />;
}
