import { makeStyles, Radio, RadioGroup, tokens, typographyStyles } from "@fluentui/react-components";
import { useRef, useState, type ReactElement } from "react";
import { isSameTour } from "../../sheets/results/draft/draft";
import type { TourRef } from "../../sheets/results/result";
import { Hint } from "../common/Hint";
import { Notice } from "../common/Notice";
import { Prompt } from "../common/Prompt";
import { Stack } from "../common/Stack";
import { TaskProgress } from "../common/TaskProgress";
import { useFormat } from "../common/use-format";
import { useApp } from "../state/app-context";
import { useMessages } from "../state/pane-context";
import { useAnswer, type Answer } from "../state/use-answer";
import type { Placing } from "../worker/edit";
import type { PlanView } from "../worker/views";
import { effectText } from "./effect-text";
import type { Option } from "./options";
import { OwnPlacing, type OwnChoice } from "./OwnPlacing";
import { typedTime } from "./typed-time";

const useStyles = makeStyles({
  options: { marginLeft: `calc(-1 * ${tokens.spacingHorizontalS})`, "& label": { overflowWrap: "anywhere" } },
  // Three lines high, so that the dialog does not jump while a time is typed.
  outcome: { ...typographyStyles.caption1, minHeight: `calc(3 * ${tokens.lineHeightBase200})` },
  fault: { color: tokens.colorStatusDangerForeground1 },
});

const OWN = "own";
/** Of the tours that fit, so many are shown: the best of the customer's own reps, and of the others. */
const SHOWN = { own: 3, all: 4 };

export interface PlaceRequest extends Pick<Placing, "customer" | "from"> {
  name: string;
  /** The tour that the planner has in mind. */
  to?: TourRef;
  /** The visit's present start, where only its time is asked for. */
  start?: number;
}

function shortlist(options: Option[], to: TourRef | undefined): Option[] {
  const own = options.filter(({ isGuest }) => !isGuest);
  const guests = options.filter(({ isGuest }) => isGuest);
  const best = [...own.slice(0, guests.length > 0 ? SHOWN.own : SHOWN.all), ...guests].slice(0, SHOWN.all);
  return options.filter((option) => best.includes(option) || (to && isSameTour(option.edit.to, to)));
}

function Outcome({ plan, answer }: { plan: PlanView; answer?: Answer<Option> }): ReactElement {
  const styles = useStyles();
  const text = useMessages("placing");
  const format = useFormat(plan);
  const option = answer?.result;
  return (
    <>
      {option?.start !== undefined && `${text.starts(format.time(option.start))} `}
      {option && effectText(option, format)} {option?.edit.start !== undefined && text.locksTime}
      {[answer?.error ?? [], option?.faults.slice(0, 3) ?? []].flat().map((fault) => (
        <div key={fault} className={styles.fault}>
          {fault}
        </div>
      ))}
    </>
  );
}

/** Offers the tours that can take a visit, the best first, or shows what the planner's own choice would do. */
export function PlacePrompt({
  plan,
  request: { customer, name, from, to, start },
  onClose,
}: {
  plan: PlanView;
  request: PlaceRequest;
  onClose: () => void;
}): ReactElement {
  const styles = useStyles();
  const text = useMessages("placing");
  const format = useFormat(plan);
  const { commands, runTask } = useApp();
  const isTiming = start !== undefined;
  const answer = useAnswer("toursFor", isTiming ? undefined : { customer, from });
  const options = shortlist(answer?.result ?? [], to);
  const [picked, pick] = useState<string>();
  const [typed, setTyped] = useState<OwnChoice>();

  const wanted = to ? options.findIndex(({ edit }) => isSameTour(edit.to, to)) : 0;
  const option: Option | undefined = options[picked === undefined ? wanted : Number(picked)];
  const { rep, day } = to ?? from ?? options[0]?.edit.to ?? { rep: plan.reps[0].id, day: plan.workingDays[0] };
  const present = isTiming ? format.time(start) : "";
  const choice = typed ?? { rep, day, time: present };
  // The time as shown is rounded, and may lie seconds before the rep arrives.
  const time = choice.time === present ? start : typedTime(choice.time, plan.clock);
  const isReady = isTiming || answer !== undefined;
  const isReadable = time !== undefined || choice.time.trim() === "";
  const own: Placing | undefined =
    isReady && !option && isReadable
      ? { kind: "place", customer, from, to: { rep: choice.rep, day: choice.day }, start: time }
      : undefined;
  const outcome = useAnswer("tryPlacing", own);
  const refusal = isReadable ? outcome?.result?.refusal : text.notATime(format.time(9.5));
  const isConfirming = useRef(false);
  async function confirm(): Promise<void> {
    if (isConfirming.current) return;
    isConfirming.current = true;
    // Enter may come before the answer, and a time that cannot hold must not be set unseen.
    const chosen = option ?? outcome?.result ?? (await runTask("tryPlacing", own!).catch(() => undefined));
    isConfirming.current = false;
    if (!chosen || chosen.refusal) return;
    onClose();
    await commands.edit(chosen.edit);
  }

  const labelOf = (each: Option): ReactElement => (
    <>
      {`${format.day(each.edit.to.day)}, ${format.time(each.start!)} · ${format.rep(each.edit.to.rep)}`}
      {option && (
        <Hint>
          {effectText(each, format)} {each.isGuest && text.guest}
        </Hint>
      )}
    </>
  );
  const kind = isTiming ? "time" : from ? "move" : "add";
  return (
    <Prompt
      title={text.titles[kind](name)}
      confirm={{
        label: text.confirm[kind],
        onConfirm: () => void confirm(),
        staysOpen: true,
        isBlocked: !option && (!own || !!refusal || !!outcome?.error),
      }}
      onClose={onClose}
    >
      <Stack>
        {!isReady && <TaskProgress label={text.looking} />}
        {answer?.error && <Notice intent="error">{answer.error}</Notice>}
        {answer?.result?.length === 0 && <Hint>{text.fitsNowhere}</Hint>}
        {options.length > 0 && (
          <RadioGroup
            className={styles.options}
            aria-label={text.whereItFits}
            value={option ? String(options.indexOf(option)) : OWN}
            onChange={(_, { value }) => pick(value)}
          >
            {options.map((each, index) => (
              <Radio key={index} value={String(index)} label={labelOf(each)} autoFocus={each === option} />
            ))}
            <Radio value={OWN} label={text.ownChoice} autoFocus={!option} />
          </RadioGroup>
        )}
        {isReady && !option && (
          <>
            <OwnPlacing plan={plan} choice={choice} onChange={setTyped} keepsTour={isTiming} />
            <div className={styles.outcome} role="status">
              <Outcome plan={plan} answer={refusal ? { error: refusal } : outcome} />
            </div>
          </>
        )}
      </Stack>
    </Prompt>
  );
}
