import { makeStyles, tokens } from "@fluentui/react-components";
import { useEffect, useLayoutEffect, useRef, type ReactElement } from "react";
import { Stack } from "../common/Stack";
import { SiteLinks } from "../site/SiteLinks";
import { StartView } from "../start/StartView";
import { useApp } from "../state/app-context";
import { useMessages } from "../state/pane-context";
import type { State } from "../state/state";
import { ActionBar } from "./ActionBar";
import { FileBar } from "./FileBar";
import { Loading } from "./Loading";
import { Notices } from "./Notices";
import { useKeptFocus } from "./use-kept-focus";
import { Workspace } from "./Workspace";
import { later, loadLaterParts } from "./later";

const Dialogs = later("Dialogs");
const RunView = later("RunView");
const SelfTest = later("SelfTest");
const SetupView = later("SetupView");

const useStyles = makeStyles({
  page: {
    display: "flex",
    flexDirection: "column",
    height: "100%",
    overflowWrap: "break-word",
    textWrap: "pretty",
    // In a wide window, the content keeps to a column in the middle.
    "& > header, & > main, & > footer": { paddingInline: `max(${tokens.spacingHorizontalL}, 50% - 340px)` },
  },
  main: { position: "relative", flexGrow: 1, minHeight: 0, overflowY: "auto", paddingBlock: tokens.spacingVerticalL },
  unseen: { position: "absolute", width: "1px", height: "1px", margin: 0, overflow: "hidden", clipPath: "inset(50%)" },
});

export function Page({ state }: { state: State }): ReactElement {
  const styles = useStyles();
  const text = useMessages("shell");
  const { hasExcel, host } = useApp();
  const { snapshot, run, failure, activity, tab, rareTask, focus, setup, dialog, news } = state;
  const isLoading = !snapshot && !run && (activity === "opening" || (hasExcel && !failure));
  const hasTables = snapshot !== undefined && Object.keys(snapshot.input.tables).length > 0;
  const showsExtras = !hasTables || (tab === "more" && !setup.isOpen && rareTask === undefined);
  const main = useRef<HTMLElement>(null);
  useKeptFocus(main, state);
  // A new tab starts at its top, and that is where a run and a failure show.
  const isRunning = run !== undefined;
  useLayoutEffect(() => void main.current?.scrollTo(0, 0), [isRunning, failure, news, tab, rareTask, setup.isOpen]);
  // A failure shows when a part is needed.
  useEffect(() => void (isLoading || loadLaterParts().catch(() => undefined)), [isLoading]);
  return (
    <div className={styles.page}>
      {!hasExcel && <FileBar state={state} />}
      <main ref={main} className={styles.main} tabIndex={-1}>
        <h1 className={styles.unseen}>Fieldweek</h1>
        <Stack gap="m">
          <Notices state={state} />
          {isLoading && <Loading label={text.busy[activity ? "opening" : "reading"]} />}
          {run && <RunView run={run} />}
          {!isLoading && !run && !hasTables && (snapshot || !hasExcel) && <StartView input={snapshot?.input} />}
          {hasTables && setup.isOpen && !run && <SetupView snapshot={snapshot} />}
          {hasTables && !setup.isOpen && (
            <div hidden={isRunning}>
              <Workspace snapshot={snapshot} tab={tab} rareTask={rareTask} focus={focus} />
            </div>
          )}
          {host && (snapshot || failure) && (
            <div hidden={isLoading || isRunning || !(failure || showsExtras)}>
              <SelfTest host={host} />
            </div>
          )}
          {!isLoading && !isRunning && showsExtras && <SiteLinks />}
        </Stack>
      </main>
      {(hasTables || run) && <ActionBar state={state} />}
      {snapshot && dialog && <Dialogs dialog={dialog} snapshot={snapshot} />}
    </div>
  );
}
