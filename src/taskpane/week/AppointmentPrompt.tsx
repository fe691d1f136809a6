import { Radio, RadioGroup } from "@fluentui/react-components";
import { useMemo, useState, type ReactElement } from "react";
import type { WeekEvent } from "../../job/replan/events";
import { localTimeAt } from "../../sheets/results/moment";
import { Finder, type Candidate } from "../common/Finder";
import { Hint } from "../common/Hint";
import { Notice } from "../common/Notice";
import { TaskProgress } from "../common/TaskProgress";
import { useFormat } from "../common/use-format";
import { effectText } from "../placing/effect-text";
import { useMessages } from "../state/pane-context";
import { useAnswer } from "../state/use-answer";
import { visitsIn } from "../tours/visits";
import { DateField } from "./DateField";
import { RepairPrompt, type EventProps } from "./RepairPrompt";
import type { OfferView } from "./tasks";
import { hoursOf, isDate } from "./times";

const OWN_TIME = "own";

export function AppointmentPrompt(props: EventProps): ReactElement {
  const text = useMessages("week");
  const { plan, week } = props;
  const format = useFormat(plan);
  const [from, setFrom] = useState(week.from);
  const [chosen, choose] = useState<Candidate>();
  const [picked, pick] = useState("0");
  const [date, setDate] = useState(week.from.slice(0, 10));
  const [time, setTime] = useState("");
  const customers = useMemo(() => {
    const visited = visitsIn(plan)
      .filter(({ stop }) => !stop.isMeeting)
      .map(({ rep, tour, stop }) => ({
        ...stop,
        label: `${format.day(tour.day)}, ${format.time(stop.start)} · ${rep.name}`,
      }));
    const others = plan.leftOut.map((each) => ({ ...each, label: text.noVisit }));
    const byId = new Map<string, Candidate>([...visited, ...others].map((each) => [each.customer, each]));
    return [...byId.values()].sort((a, b) => a.name.localeCompare(b.name));
  }, [plan, format, text]);
  const answer = useAnswer("findOffers", chosen && isDate(from) ? { customer: chosen.customer, from } : undefined);
  const offers = answer?.result ?? [];
  const offer: OfferView | undefined = offers[Number(picked)];
  const start = hoursOf(time);
  const terms = offer
    ? { date: localTimeAt({ day: offer.day, time: 0 }, week.weekOf).slice(0, 10), start: offer.start, rep: offer.rep }
    : isDate(date) && start !== undefined && { date, start };
  const event: WeekEvent | undefined =
    chosen && answer && terms ? { kind: "appointment", customer: chosen.customer, ...terms } : undefined;
  const labelOf = (each: OfferView): ReactElement => (
    <>
      {`${format.day(each.day)}, ${format.time(each.start)} · ${format.rep(each.rep)}`}
      <Hint>
        {each.isAsPlanned && `${text.asPlanned} `}
        {effectText(each, format)}
      </Hint>
    </>
  );
  return (
    <RepairPrompt {...props} title={text.appointment} event={event} from={from} onFrom={setFrom}>
      <Finder items={customers} chosen={chosen} onChoose={choose} />
      {chosen && !answer && <TaskProgress label={text.findingTimes} />}
      {answer?.error && <Notice intent="error">{answer.error}</Notice>}
      {answer?.result?.length === 0 && <Hint>{text.noOffers}</Hint>}
      {offers.length > 0 && (
        <RadioGroup aria-label={text.offers} value={offer ? picked : OWN_TIME} onChange={(_, { value }) => pick(value)}>
          {offers.map((each, index) => (
            <Radio key={index} value={String(index)} label={labelOf(each)} />
          ))}
          <Radio value={OWN_TIME} label={text.ownTime} />
        </RadioGroup>
      )}
      {answer && !offer && (
        <>
          <DateField label={text.date} type="date" value={date} min={from.slice(0, 10)} onChange={setDate} />
          <DateField label={text.time} type="time" value={time} onChange={setTime} />
        </>
      )}
    </RepairPrompt>
  );
}
