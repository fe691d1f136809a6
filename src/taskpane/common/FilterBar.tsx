import { makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Filter } from "../../map/scene";
import { useApp } from "../state/app-context";
import { useMessages } from "../state/pane-context";
import type { PlanView } from "../worker/views";
import { Picker, type Option } from "./Picker";
import { useFormat } from "./use-format";

const useStyles = makeStyles({
  bar: { display: "grid", gridTemplateColumns: "repeat(2, minmax(0, 1fr))", gap: tokens.spacingHorizontalS },
});

export function FilterBar({ plan, filter }: { plan: PlanView; filter: Filter }): ReactElement {
  const text = useMessages("common");
  const format = useFormat(plan);
  const { dispatch } = useApp();
  const change = (part: Filter): void => dispatch({ type: "focused", focus: { filter: { ...filter, ...part } } });
  const reps = plan.reps.map(({ id, name }): Option<string | undefined> => [id, name]);
  const days = plan.workingDays.map((day): Option<number | undefined> => [day, format.day(day)]);
  return (
    <div className={useStyles().bar}>
      <Picker
        aria-label={text.rep}
        options={[[undefined, text.allReps], ...reps]}
        value={filter.rep}
        onChange={(rep) => change({ rep })}
      />
      <Picker
        aria-label={text.day}
        options={[[undefined, text.allDays], ...days]}
        value={filter.day}
        onChange={(day) => change({ day })}
      />
    </div>
  );
}
