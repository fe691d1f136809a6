import { Field } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import type { TourRef } from "../../sheets/results/result";
import { Hint } from "../common/Hint";
import { Picker, type Option } from "../common/Picker";
import { Prompt } from "../common/Prompt";
import { Stack } from "../common/Stack";
import { useFormat } from "../common/use-format";
import { useApp } from "../state/app-context";
import { useMessages } from "../state/pane-context";
import type { PlanView } from "../worker/views";

interface Props {
  plan: PlanView;
  customer: string;
  name: string;
  /** The tour that the visit leaves. Without one, the visit is added. */
  from?: TourRef;
  /** The rep and day that come closest to fitting it in. */
  nearest?: Partial<TourRef>;
  onClose: () => void;
}

/** Asks for the rep and the day of a visit. */
export function TargetPrompt({ plan, customer, name, from, nearest, onClose }: Props): ReactElement {
  const text = useMessages("tours");
  const words = useMessages("common");
  const format = useFormat(plan);
  const { commands } = useApp();
  const [rep, setRep] = useState((from ?? nearest)?.rep ?? plan.reps[0].id);
  const [day, setDay] = useState(
    plan.workingDays.find((each) => each === (from ?? nearest)?.day) ?? plan.workingDays[0],
  );
  const chosen = plan.reps.find(({ id }) => id === rep);
  function dayOption(each: number): Option<number> {
    const visits = chosen?.tours.find((tour) => tour.day === each)?.visits ?? 0;
    const { works, absence = text.dayOff, maxVisits } = chosen?.days.find(({ day }) => day === each) ?? {};
    const load = maxVisits === undefined ? text.visits(visits) : text.visitsOf(visits, maxVisits);
    return [each, `${format.day(each)} (${works ? load : absence})`];
  }
  const to = { rep, day };
  const onConfirm = (): void =>
    void commands.edit(from ? { kind: "move", visit: { ...from, customer }, to } : { kind: "add", customer, to });
  return (
    <Prompt
      title={(from ? text.moveNamed : text.addNamed)(name)}
      confirm={{ label: from ? text.move : text.add, onConfirm }}
      onClose={onClose}
    >
      <Stack gap="m">
        <Field label={words.rep}>
          <Picker
            options={plan.reps.map((each): Option<string> => [each.id, each.name])}
            value={rep}
            onChange={setRep}
          />
        </Field>
        <Field label={words.day}>
          <Picker options={plan.workingDays.map(dayOption)} value={day} onChange={setDay} />
        </Field>
        <Hint>{text.bestPlace}</Hint>
      </Stack>
    </Prompt>
  );
}
