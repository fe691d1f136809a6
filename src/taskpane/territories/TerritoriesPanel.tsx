import { Button } from "@fluentui/react-components";
import { useEffect, useMemo, useState, type ReactElement } from "react";
import type { Request } from "../../job/territories/request";
import { CellLink } from "../common/CellLink";
import { Hint } from "../common/Hint";
import { Notice } from "../common/Notice";
import { Prompt } from "../common/Prompt";
import { Section } from "../common/Section";
import { ShortList } from "../common/ShortList";
import { Stack } from "../common/Stack";
import { TaskProgress } from "../common/TaskProgress";
import { useApp } from "../state/app-context";
import { useMessages, usePane } from "../state/pane-context";
import { useTask } from "../state/use-task";
import type { InputView } from "../worker/views";
import { formOf, requestOf, type Form } from "./form";
import { OptionCurve } from "./OptionCurve";
import { OptionDetails } from "./OptionDetails";
import { RequestForm } from "./RequestForm";
import type { Choices, OptionView, Preview } from "./tasks";

interface Shown {
  view?: OptionView;
  /** The pins with which the options were found, and the option that the sheet shows. */
  pins?: string[];
  saved?: number;
  preview?: Preview;
  remarks?: string[];
  isApplied?: boolean;
  /** The task whose error, if it has one, is still news. */
  last?: "find" | "save" | "preview" | "apply";
}

/** They follow the workbook. While it has errors, the last ones stand. */
function useChoices(input: InputView): Choices | undefined {
  const { runTask } = useApp();
  const [choices, setChoices] = useState<Choices>();
  useEffect(() => {
    let isWanted = true;
    const keep = (found: Choices): unknown => isWanted && setChoices(found);
    if (input.canRun) runTask("territoryChoices", undefined).then(keep, (error) => console.warn(error));
    return () => void (isWanted = false);
  }, [input, runTask]);
  return choices;
}

function ApplyPrompt({
  preview,
  onApply,
  onClose,
}: {
  preview: Preview;
  onApply: () => void;
  onClose: () => void;
}): ReactElement {
  const text = useMessages("territories");
  const { empty } = useMessages("advice");
  const render = ({ cell, header, was, now }: Preview["cells"][number]): ReactElement => (
    <Hint>
      <CellLink cell={cell} /> {`${header}: ${was || empty} → ${now || empty}`}
    </Hint>
  );
  return (
    <Prompt title={text.applyTitle} confirm={{ label: text.apply, onConfirm: onApply }} onClose={onClose}>
      <Stack>
        <span>{text.applyText(preview.cells.length)}</span>
        {preview.keptIn && <span>{text.keptIn(preview.keptIn)}</span>}
        <ShortList items={preview.cells} first={8} step={50} render={render} />
      </Stack>
    </Prompt>
  );
}

function Panel({ choices, canRun }: { choices: Choices; canRun: boolean }): ReactElement {
  const text = useMessages("territories");
  const { isBusy, refresh } = usePane();
  const { commands, runTask } = useApp();
  const tasks = {
    find: useTask("findTerritories"),
    save: useTask("saveTerritories"),
    preview: useTask("previewTerritories"),
    apply: useTask("applyTerritories"),
  };
  const [typed, setTyped] = useState(() => formOf(choices.last));
  const [shown, setShown] = useState<Shown>({});
  const { view, saved, preview, remarks, isApplied, last } = shown;
  const update = (change: Shown): void => setShown((before) => ({ ...before, ...change }));
  const owned = useMemo(() => new Set(choices.owned.map(({ customer }) => customer)), [choices]);
  // Rows may have gone from the workbook since they were chosen.
  const rep = (choices.reps.find(({ id }) => id === typed.rep) ?? choices.reps[0]).id;
  const form = { ...typed, rep, pins: typed.pins.filter((id) => owned.has(id)) };
  const change = (part: Partial<Form>): void => setTyped({ ...form, ...part });
  const request = requestOf(form);

  async function save(chosen: number): Promise<void> {
    update({ last: "save" });
    const said = await tasks.save.start(chosen);
    update({ remarks: said, saved: said && chosen });
    refresh();
  }

  async function find(asked: Request): Promise<void> {
    setShown({ last: "find" });
    const found = await tasks.find.start(asked);
    update({ view: found, pins: asked.pins });
    if (found) await save(found.chosen);
  }

  async function ask(chosen: number): Promise<void> {
    update({ last: "preview" });
    update({ preview: await tasks.preview.start(chosen) });
  }

  async function apply(chosen: number): Promise<void> {
    // The sheet is the record of what was applied.
    if (saved !== chosen) await save(chosen);
    update({ last: "apply" });
    const said = await tasks.apply.start(chosen);
    if (!said) return;
    setShown({ isApplied: true, remarks: said });
    change({ change: "none" });
    commands.noteChange();
  }

  const { progress } = tasks.find;
  if (tasks.find.isRunning)
    return (
      <TaskProgress
        label={progress?.label ?? text.starting}
        value={progress && progress.seconds / progress.timeLimit}
        onStop={tasks.find.stop}
      />
    );
  const error = last && tasks[last].error;
  const hasNewPins = view !== undefined && form.pins.some((id) => !shown.pins?.includes(id));
  const notices = (
    <>
      {error && <Notice intent="error">{error}</Notice>}
      {!!remarks?.length && <Notice intent={isApplied ? "success" : "info"}>{remarks.join(" ")}</Notice>}
    </>
  );
  const start = (
    <Stack>
      <RequestForm choices={choices} form={form} onChange={change} />
      <Button
        appearance={view ? "secondary" : "primary"}
        disabled={isBusy || !canRun || !request}
        onClick={() => void find(request!)}
      >
        {view ? text.findAgain : text.find}
      </Button>
      <Hint>{text.takes(Math.ceil(choices.seconds / 60))}</Hint>
    </Stack>
  );
  if (!view)
    return (
      <Stack gap="m">
        {notices}
        <span>{text.intro}</span>
        {start}
      </Stack>
    );

  const { chosen, options, lead, handOvers } = view;
  const choose = (index: number): void =>
    void runTask("showTerritories", index).then((other) => update({ view: other, last: undefined }));
  return (
    <Stack gap="m">
      <div role="status">
        <Stack>
          {lead.map((line) => (
            <span key={line}>{line}</span>
          ))}
        </Stack>
      </div>
      {options.length > 1 && <OptionCurve options={options} chosen={chosen} onChoose={choose} />}
      <OptionDetails view={view} pins={form.pins} owned={owned} onPins={(pins) => change({ pins })} />
      {hasNewPins && <Notice intent="info">{text.newPins}</Notice>}
      {notices}
      {(tasks.save.isRunning || tasks.apply.isRunning) && <TaskProgress label={text.writing} />}
      <Stack row>
        <Button
          appearance="primary"
          disabled={isBusy || hasNewPins || !(handOvers.length > 0 || view.changesTeam)}
          onClick={() => void ask(chosen)}
        >
          {text.apply}
        </Button>
        {saved === chosen ? (
          <Hint>{text.isOnSheet}</Hint>
        ) : (
          <Button disabled={isBusy} onClick={() => void save(chosen)}>
            {text.write}
          </Button>
        )}
      </Stack>
      <Section title={text.otherTerms}>{start}</Section>
      {preview && (
        <ApplyPrompt
          preview={preview}
          onApply={() => void apply(chosen)}
          onClose={() => update({ preview: undefined })}
        />
      )}
    </Stack>
  );
}

export default function TerritoriesPanel({ input }: { input: InputView }): ReactElement {
  const text = useMessages("territories");
  const choices = useChoices(input);
  return choices ? <Panel choices={choices} canRun={input.canRun} /> : <TaskProgress label={text.starting} />;
}
