import { useMemo, useState, type ReactElement } from "react";
import type { VisitRef } from "../../sheets/results/draft/draft";
import { momentAt } from "../../sheets/results/moment";
import { Finder, type Candidate } from "../common/Finder";
import { useFormat } from "../common/use-format";
import { useMessages } from "../state/pane-context";
import { visitsIn } from "../tours/visits";
import { RepairPrompt, type EventProps } from "./RepairPrompt";

/** The visits nearest to the present come first. */
export function MissedPrompt(props: EventProps): ReactElement {
  const text = useMessages("week");
  const { plan, week } = props;
  const format = useFormat(plan);
  const [from, setFrom] = useState(week.from);
  const [chosen, choose] = useState<Candidate & VisitRef>();
  const visits = useMemo(() => {
    const now = momentAt(week.from, week.weekOf);
    return visitsIn(plan)
      .filter(({ stop }) => !stop.isMeeting)
      .map(({ rep, tour: { day }, stop: { customer, name, address, start } }) => ({
        customer,
        name,
        address,
        rep: rep.id,
        day,
        label: `${format.day(day)}, ${format.time(start)} · ${rep.name}`,
        distance: Math.abs(24 * (day - now.day) + start - now.time),
      }))
      .sort((a, b) => a.distance - b.distance);
  }, [plan, week, format]);
  const event = chosen && { kind: "missed" as const, customer: chosen.customer, rep: chosen.rep, day: chosen.day };
  return (
    <RepairPrompt {...props} title={text.missed} event={event} from={from} onFrom={setFrom}>
      <Finder items={visits} chosen={chosen} onChoose={choose} />
    </RepairPrompt>
  );
}
