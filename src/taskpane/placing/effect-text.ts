import { PANE_TEXTS } from "../../i18n/texts";
import type { PaneFormat } from "../common/use-format";
import type { Effect } from "./options";

/** "Costs 56. 20 min more driving. Drops Birch from the plan." */
export function effectText(effect: Effect & { earns?: number }, format: PaneFormat): string {
  const text = PANE_TEXTS[format.language].placing;
  const [cost, minutes] = [Math.round(effect.cost), Math.round(60 * effect.driving)];
  const money = [
    !!effect.earns && text.earns(format.money(Math.round(effect.earns))),
    cost === 0 ? text.costsNothing : text[cost > 0 ? "costs" : "saves"](format.money(Math.abs(cost))),
  ];
  const parts = [
    ...(format.inPoints ? [] : money),
    minutes !== 0 && text[minutes > 0 ? "moreDriving" : "lessDriving"](format.hours(Math.abs(minutes) / 60)),
    !!effect.swapped?.length && text.swaps(format.list(effect.swapped)),
    effect.instead.length > 0 && text.drops(format.list(effect.instead)),
  ];
  return parts.filter(Boolean).join(" ") || text.noDetour;
}
