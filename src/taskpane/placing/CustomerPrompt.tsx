import { useMemo, type ReactElement } from "react";
import { isSameTour } from "../../sheets/results/draft/draft";
import type { TourRef } from "../../sheets/results/result";
import { Finder, type Candidate } from "../common/Finder";
import { Notice } from "../common/Notice";
import { Prompt } from "../common/Prompt";
import { TaskProgress } from "../common/TaskProgress";
import { useFormat } from "../common/use-format";
import { useApp } from "../state/app-context";
import { useMessages } from "../state/pane-context";
import { useAnswer } from "../state/use-answer";
import { visitsIn } from "../tours/visits";
import type { PlanView } from "../worker/views";
import { effectText } from "./effect-text";
import type { Option } from "./options";

type Choice = Candidate & { option?: Option };

/** Asks whom to add to a tour: those who fit, the best first, then the others, and last those who have a visit already. */
export function CustomerPrompt({
  plan,
  to,
  onClose,
}: {
  plan: PlanView;
  to: TourRef;
  onClose: () => void;
}): ReactElement {
  const [text, { groups }] = [useMessages("placing"), useMessages("coverage")];
  const format = useFormat(plan);
  const { commands } = useApp();
  const answer = useAnswer("customersFor", to);
  const choices = useMemo((): Choice[] => {
    const leftOut = new Map(plan.leftOut.map((each) => [each.customer, each]));
    const fitting = (answer?.result ?? []).flatMap((option): Choice | [] => {
      const entry = leftOut.get(option.edit.customer);
      if (!entry) return [];
      leftOut.delete(entry.customer);
      const facts = [format.time(option.start!), entry.urgency !== "other" && groups[entry.urgency]];
      return { ...entry, option, label: [...facts, effectText(option, format)].filter(Boolean).join(" · ") };
    });
    const visits = visitsIn(plan).filter(({ stop }) => !stop.isMeeting);
    const visited = new Map(
      visits.map(({ tour, stop }) => [stop.customer, { ...stop, label: text.alreadyVisited(format.tour(tour)) }]),
    );
    for (const { tour, stop } of visits) if (isSameTour(tour, to)) visited.delete(stop.customer);
    return [...fitting, ...leftOut.values(), ...visited.values()];
  }, [plan, to, answer, text, groups, format]);
  function add({ customer, name, option }: Choice): void {
    onClose();
    commands.place({ customer, name, to }, option);
  }
  return (
    <Prompt title={text.addTo(format.tour(to))} onClose={onClose}>
      {answer?.error && <Notice intent="error">{answer.error}</Notice>}
      {answer ? (
        <Finder isAlone items={choices} onChoose={(chosen) => add(chosen!)} />
      ) : (
        <TaskProgress label={text.looking} />
      )}
    </Prompt>
  );
}
