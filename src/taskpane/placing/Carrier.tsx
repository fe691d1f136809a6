import { Button, makeStyles, mergeClasses, tokens, typographyStyles } from "@fluentui/react-components";
import { useEffect, useMemo, useRef, useState, type KeyboardEvent, type ReactElement, type ReactNode } from "react";
import { isSameTour, tourKey } from "../../sheets/results/draft/draft";
import type { TourRef } from "../../sheets/results/result";
import { useFormat } from "../common/use-format";
import { useApp } from "../state/app-context";
import { useMessages } from "../state/pane-context";
import { useAnswer } from "../state/use-answer";
import type { PlanView } from "../worker/views";
import { CarryContext, DROP_TARGETS, tourAt, type CarriedVisit, type Carry } from "./carry-context";
import { effectText } from "./effect-text";
import { followPointer } from "./follow-pointer";
import { useAnchor } from "./use-anchor";

const useStyles = makeStyles({
  carrying: { overflowAnchor: "none", "& ol > li:not([data-carried])": { display: "none" } },
  dragging: { userSelect: "none", "& *": { cursor: "grabbing" } },
  banner: {
    ...typographyStyles.caption1,
    position: "fixed",
    inset: "auto 0 0",
    zIndex: 2,
    display: "flex",
    alignItems: "center",
    justifyContent: "space-between",
    gap: tokens.spacingHorizontalS,
    boxSizing: "border-box",
    minHeight: "88px",
    padding: `${tokens.spacingVerticalS} max(${tokens.spacingHorizontalL}, 50% - 340px)`,
    borderTop: `2px solid ${tokens.colorBrandStroke1}`,
    backgroundColor: tokens.colorNeutralBackground2,
    overflowWrap: "anywhere",
    "& button": { flexShrink: 0 },
  },
  name: typographyStyles.body1Strong,
  ghost: {
    ...typographyStyles.caption1Strong,
    position: "fixed",
    inset: "0 auto auto 0",
    zIndex: 3,
    maxWidth: "140px",
    overflow: "hidden",
    textOverflow: "ellipsis",
    whiteSpace: "nowrap",
    padding: `${tokens.spacingVerticalXXS} ${tokens.spacingHorizontalS}`,
    borderRadius: tokens.borderRadiusMedium,
    backgroundColor: tokens.colorBrandBackground,
    color: tokens.colorNeutralForegroundOnBrand,
    boxShadow: tokens.shadow8,
    pointerEvents: "none",
  },
});

const STEPS: Record<string, number> = { ArrowUp: -1, ArrowDown: 1 };

/** Lets the visits inside it be carried to the days inside it, and says what the day in question would cost. */
export function Carrier({ plan, children }: { plan: PlanView; children: ReactNode }): ReactElement {
  const styles = useStyles();
  const [text, { cancel }] = [useMessages("placing"), useMessages("common")];
  const format = useFormat(plan);
  const { commands } = useApp();
  const [held, setHeld] = useState<{ visit: CarriedVisit; isDragged: boolean }>();
  const [over, setOver] = useState<string>();
  const [frame, ghost] = [useRef<HTMLDivElement>(null), useRef<HTMLDivElement>(null)];
  const grip = useRef<HTMLElement>(null);
  const visit = held?.visit;
  const anchor = useAnchor(frame, held !== undefined);
  const found = useAnswer("toursFor", visit && { customer: visit.customer, from: visit.from })?.result;
  const options = useMemo(() => found && new Map(found.map((each) => [tourKey(each.edit.to), each])), [found]);

  function drop(to?: TourRef): void {
    setHeld(undefined);
    setOver(undefined);
    if (visit && to && !isSameTour(to, visit.from)) commands.place({ ...visit, to }, options?.get(tourKey(to)));
    else if (!held?.isDragged) grip.current?.focus();
  }
  // A drag outlasts the render in which it began.
  const latestDrop = useRef(drop);
  useEffect(() => void (latestDrop.current = drop));
  function pass(element: Element | null): void {
    const tour = tourAt(element);
    setOver(tour && tourKey(tour));
  }
  const carry: Carry = {
    visit,
    options,
    over,
    drop,
    lift(lifted, button) {
      grip.current = button;
      anchor(button);
      // Safari gives a clicked button no focus, and the keys need it.
      button.focus();
      setHeld({ visit: lifted, isDragged: false });
    },
    drag: (dragged, press) =>
      followPointer(press, frame.current!.closest("main")!, {
        start() {
          anchor(press.target as Element);
          setHeld({ visit: dragged, isDragged: true });
        },
        move(under, x, y) {
          pass(under);
          ghost.current?.style.setProperty("translate", `min(${x + 12}px, 100vw - 100%) ${y + 14}px`);
        },
        end: (under) => latestDrop.current(tourAt(under)),
      }),
  };
  function press(event: KeyboardEvent): void {
    if (event.key === "Escape") drop();
    if (!(event.key in STEPS)) return;
    event.preventDefault();
    const days = [...frame.current!.querySelectorAll(DROP_TARGETS)];
    const at = days.indexOf(document.activeElement!.closest(DROP_TARGETS)!);
    days[at + STEPS[event.key]]?.querySelector("button")?.focus();
  }
  function outcome({ from }: CarriedVisit): string {
    const option = over === undefined ? undefined : options?.get(over);
    if (option) return `${format.tour(option.edit.to)}, ${format.time(option.start!)}. ${effectText(option, format)}`;
    if (over !== undefined && over !== tourKey(from)) return options ? text.notOffered : text.looking;
    return held?.isDragged ? text.dragHint : text.keysHint;
  }
  const isLifted = held?.isDragged === false;
  return (
    <CarryContext value={carry}>
      <div
        ref={frame}
        className={mergeClasses(held && styles.carrying, held?.isDragged && styles.dragging)}
        onKeyDown={isLifted ? press : undefined}
        onFocus={isLifted ? ({ target }) => pass(target) : undefined}
        onPointerMove={isLifted ? ({ target }) => pass(target as Element) : undefined}
      >
        {children}
        <div className={visit && styles.banner}>
          <div role="status">
            {visit && <div className={styles.name}>{text.titles.move(visit.name)}</div>}
            {visit && outcome(visit)}
          </div>
          {isLifted && (
            <Button size="small" onClick={() => drop()}>
              {cancel}
            </Button>
          )}
        </div>
        {held?.isDragged && (
          <div ref={ghost} className={styles.ghost} aria-hidden>
            {held.visit.name}
          </div>
        )}
      </div>
    </CarryContext>
  );
}
