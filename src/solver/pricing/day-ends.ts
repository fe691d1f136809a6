// How a day of labelling begins and ends.
import { SCHEDULING_SLACK } from "../../model/problem";
import { IS_ORIGIN, NO_LABEL, OWES_BREAK, type Labels } from "./labels";
import { BASE, type Network } from "./network";

/** The labels with which a day begins at a node or the base: early with the break owed, and late without. */
export function originLabels(labels: Labels, network: Network, parent: number, value: number): number[] {
  const starts = network.break ? [network.from, network.break.from] : [network.from];
  return starts.slice(0, labels.capacity - labels.count).map((ready, index) => {
    const label = labels.count++;
    labels.node[label] = parent === NO_LABEL ? BASE : labels.node[parent];
    labels.memory[label] = parent === NO_LABEL ? 0 : labels.memory[parent];
    labels.parent[label] = parent;
    labels.flags[label] = IS_ORIGIN | (index < starts.length - 1 ? OWES_BREAK : 0);
    labels.value[label] = value - network.perDay;
    labels.ready[label] = ready;
    labels.length[label] = 0;
    labels.visits[label] = 0;
    labels.latestDepart[label] = network.to;
    return label;
  });
}

/** The label's value once the day is over after one more drive; -Infinity if it cannot be over in time. */
export function valueAtDayEnd(labels: Labels, network: Network, label: number, drive: number): number {
  const { to, maxHours, hourRate, break: rule } = network;
  const ready = labels.ready[label];
  const countsLength = maxHours < Infinity || hourRate > 0;
  const length = (countsLength ? labels.length[label] : 0) + drive;
  let [end, pause] = [ready + drive, 0];
  if (rule && labels.flags[label] & OWES_BREAK && end > rule.to + SCHEDULING_SLACK) {
    if (!(ready <= (rule.windows.at(-1)?.to ?? -Infinity) + SCHEDULING_SLACK)) return -Infinity;
    end += rule.duration;
    pause = rule.duration;
  }
  if (end > to + SCHEDULING_SLACK || length + pause > maxHours + SCHEDULING_SLACK) return -Infinity;
  return labels.value[label] - network.driveRate * drive - hourRate * pause;
}
