import { makeStyles, Tab, TabList, tokens } from "@fluentui/react-components";
import { memo, useId, type ReactElement } from "react";
import { HolidayNotice } from "../calendar/HolidayNotice";
import { Stack } from "../common/Stack";
import { DataProblems } from "../data/DataProblems";
import { Assumed, CalendarEntries, Warnings } from "../data/DataRemarks";
import { SettingsOffer } from "../setup/SettingsOffer";
import { useApp } from "../state/app-context";
import { useMessages } from "../state/pane-context";
import type { Focus, Tab as TabName } from "../state/state";
import type { Snapshot } from "../worker/views";
import { PlanNotices } from "./PlanNotices";
import { TabPanel } from "./TabPanel";
import { WeekHeader } from "./WeekHeader";
import { later } from "./later";

const DataChoices = later("DataChoices");
const MomentLine = later("MomentLine");
const PlanDetails = later("PlanDetails");
const RareTasks = later("RareTasks");
const Timeline = later("Timeline");

const useStyles = makeStyles({
  tabs: {
    position: "sticky",
    top: `calc(-1 * ${tokens.spacingVerticalL})`,
    zIndex: 1,
    marginTop: `calc(-1 * ${tokens.spacingVerticalM})`,
    marginInline: `calc(-1 * ${tokens.spacingHorizontalL})`,
    paddingInline: tokens.spacingHorizontalS,
    borderBottom: `1px solid ${tokens.colorNeutralStroke2}`,
    backgroundColor: tokens.colorNeutralBackground1,
    "& [role=tab]": { paddingBlock: tokens.spacingVerticalMNudge },
  },
});

const TABS: TabName[] = ["plan", "tours", "data", "more"];

interface Props {
  snapshot: Snapshot;
  tab: TabName;
  rareTask?: string;
  focus: Focus;
}

/** The week at the top, and below it four views. Until there is a plan, the first says what stands in its way. */
export const Workspace = memo(function Workspace({ snapshot, tab: chosen, rareTask, focus }: Props): ReactElement {
  const styles = useStyles();
  const text = useMessages("shell");
  const { dispatch } = useApp();
  const id = useId();
  const { input, plan, week, offer, deadEnd, standing, weeks } = snapshot;
  const tab = chosen === "tours" && !plan ? "plan" : chosen;
  const panel = (name: TabName): { isShown: boolean; tabId: string } => ({ isShown: tab === name, tabId: id + name });
  return (
    <Stack gap="m">
      <WeekHeader snapshot={snapshot} />
      <PlanNotices snapshot={snapshot} />
      <TabList
        className={styles.tabs}
        size="small"
        selectedValue={tab}
        onTabSelect={(_, { value }) => dispatch({ type: "tabChosen", tab: value as TabName })}
      >
        {TABS.map((name) => (
          <Tab key={name} id={id + name} value={name} disabled={name === "tours" && !plan}>
            {text.tabs[name]}
          </Tab>
        ))}
      </TabList>
      <TabPanel {...panel("plan")}>
        <Stack gap="m">
          <HolidayNotice input={input} />
          {plan && <PlanDetails plan={plan} snapshot={snapshot} focus={focus} />}
          {!plan && tab === "plan" && (
            <Stack gap="l">
              <DataProblems input={input} hasTitle={!deadEnd} />
              {input.canRun && <CalendarEntries input={input} />}
              {input.canRun && <Assumed sentences={standing.newAssumptions} />}
              <Warnings input={input} isOpenAtFirst={!weeks} />
            </Stack>
          )}
          {offer && <SettingsOffer offer={offer} />}
          {!plan && week && <MomentLine week={week} />}
        </Stack>
      </TabPanel>
      {plan && tab === "tours" && (
        <TabPanel {...panel("tours")}>
          <Timeline plan={plan} focus={focus} />
        </TabPanel>
      )}
      <TabPanel {...panel("data")}>
        <Stack gap="l">
          {tab === "data" && <DataProblems input={input} hasTitle={false} />}
          <DataChoices input={input} />
          {tab === "data" && <Assumed sentences={input.assumptions} />}
        </Stack>
      </TabPanel>
      <TabPanel {...panel("more")}>
        <RareTasks snapshot={snapshot} open={rareTask} />
      </TabPanel>
    </Stack>
  );
});
