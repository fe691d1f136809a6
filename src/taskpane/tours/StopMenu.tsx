import { useState, type ReactElement } from "react";
import { useApp } from "../state/app-context";
import { useMessages, usePane } from "../state/pane-context";
import type { Edit } from "../worker/edit";
import type { PlanView } from "../worker/views";
import { ActionMenu, type MenuAction } from "./ActionMenu";
import { TargetPrompt } from "./TargetPrompt";
import type { PlannedVisit } from "./visits";

export function StopMenu({ plan, tour, stop }: PlannedVisit & { plan: PlanView }): ReactElement {
  const text = useMessages("tours");
  const { commands } = useApp();
  const { openLink } = usePane();
  const { link } = stop;
  const [isMoving, setMoving] = useState(false);
  const here = { rep: tour.rep, day: tour.day };
  const visit = { ...here, customer: stop.customer };
  const position = tour.stops.indexOf(stop);
  const action = (label: string, edit: Edit): MenuAction => [label, () => commands.edit(edit)];
  return (
    <>
      <ActionMenu
        label={text.changeVisit(stop.name)}
        actions={[
          [text.moveTo, () => setMoving(true)],
          position > 0 && action(text.earlier, { kind: "move", visit, to: { ...here, position: position - 1 } }),
          position < tour.stops.length - 1 &&
            action(text.later, { kind: "move", visit, to: { ...here, position: position + 1 } }),
          stop.lock !== "visit" && action(text.lockVisit, { kind: "lock", lock: { kind: "visit", ...visit } }),
          stop.lock !== "confirmed" &&
            action(text.confirmVisit, { kind: "lock", lock: { kind: "confirmed", ...visit, start: stop.start } }),
          stop.lock !== undefined && action(text.unlockVisit, { kind: "unlock", lock: { kind: "visit", ...visit } }),
          action(text.drop, { kind: "drop", visit }),
          link !== undefined && [text.navigateTo, () => openLink(link)],
        ]}
      />
      {isMoving && (
        <TargetPrompt
          plan={plan}
          customer={stop.customer}
          name={stop.name}
          from={here}
          onClose={() => setMoving(false)}
        />
      )}
    </>
  );
}
