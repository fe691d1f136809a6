import { Button, makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import { ArrowLeft16Regular, Lightbulb24Regular, Map24Regular } from "@fluentui/react-icons";
import { lazy, Suspense, useState, type ReactElement } from "react";
import { AdvicePanel } from "../advice/AdvicePanel";
import { Stack } from "../common/Stack";
import { TaskCard } from "../common/TaskCard";
import { useApp } from "../state/app-context";
import { useMessages } from "../state/pane-context";
import type { Snapshot } from "../worker/views";
import { FreeAssignment } from "../territories/FreeAssignment";
import { TabPanel } from "./TabPanel";

const TerritoriesPanel = lazy(() => import("../territories/TerritoriesPanel"));

const useStyles = makeStyles({
  top: { display: "flex", alignItems: "center", gap: tokens.spacingHorizontalXS },
  title: { ...typographyStyles.body1Strong, margin: 0 },
});

interface RareTask {
  title: string;
  about: string;
  icon: ReactElement;
  /** Made when it is first opened and then kept, so that a run in it goes on. */
  page: ReactElement;
}

/** What is not done every week. Each entry is a card on the More tab, which opens to its page. */
function useRareTasks(snapshot: Snapshot): RareTask[] {
  const advice = useMessages("advice");
  const territories = useMessages("territories");
  return [
    {
      title: advice.title,
      about: advice.about,
      icon: <Lightbulb24Regular />,
      page: <AdvicePanel standing={snapshot.standing} />,
    },
    {
      title: territories.title,
      about: territories.about,
      icon: <Map24Regular />,
      page: (
        <Suspense>
          <TerritoriesPanel input={snapshot.input} />
        </Suspense>
      ),
    },
  ];
}

export function RareTasks({ snapshot, open }: { snapshot: Snapshot; open?: string }): ReactElement {
  const styles = useStyles();
  const text = useMessages("shell");
  const tasks = useRareTasks(snapshot);
  const { dispatch } = useApp();
  const setOpen = (title: string | undefined): void => dispatch({ type: "taskOpened", title });
  const [hasReturned, setReturned] = useState(false);
  const { plan, input } = snapshot;
  function back(): void {
    setOpen(undefined);
    setReturned(true);
  }
  return (
    <Stack gap="m">
      {open === undefined ? (
        <Stack>
          {tasks.map(({ title, about, icon }, index) => (
            <TaskCard
              key={title}
              {...{ title, about, icon }}
              isBlocked={!input.canRun}
              takesFocus={hasReturned && index === 0}
              onClick={() => setOpen(title)}
            />
          ))}
          {plan?.comparison && <FreeAssignment plan={plan} {...plan.comparison} />}
        </Stack>
      ) : (
        <div className={styles.top}>
          <Button
            autoFocus
            size="small"
            appearance="subtle"
            icon={<ArrowLeft16Regular />}
            title={text.allTasks}
            aria-label={text.allTasks}
            onClick={back}
          />
          <h2 className={styles.title}>{open}</h2>
        </div>
      )}
      {tasks.map(({ title, page }) => (
        <TabPanel key={title} isShown={title === open}>
          {page}
        </TabPanel>
      ))}
    </Stack>
  );
}
