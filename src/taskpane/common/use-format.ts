import { useMemo } from "react";
import { formatFor, withCurrency, type Format } from "../../i18n/format";
import type { Language } from "../../i18n/language";
import type { TourRef } from "../../sheets/results/result";
import { usePane } from "../state/pane-context";
import type { PlanView, Units } from "../worker/views";

export interface PaneFormat extends Format, Pick<Units, "inPoints"> {
  /** With the workbook's currency. Cents are noise beside thousands. */
  money(figure: number): string;
  rep(id: string): string;
  /** "Anna, Monday" */
  tour(tour: TourRef): string;
}

type Source = Units & Partial<Pick<PlanView, "days" | "reps">>;

function paneFormat(language: Language, { clock, days, reps, inPoints, currency }: Source): PaneFormat {
  const format = formatFor(language, { clock, days });
  const rep = (id: string): string => reps?.find((each) => each.id === id)?.name ?? id;
  function money(figure: number): string {
    const size = Math.abs(figure);
    const amount = format.amount(size >= 1000 ? Math.round(size) : size);
    return (figure <= -0.005 ? "−" : "") + withCurrency(amount, currency, language);
  }
  return { ...format, inPoints, money, rep, tour: (tour) => `${rep(tour.rep)}, ${format.day(tour.day)}` };
}

/** Writes times, days and amounts as that plan needs them. */
export function useFormat({ clock, days, reps, inPoints, currency }: Source): PaneFormat {
  const { language } = usePane();
  return useMemo(
    () => paneFormat(language, { clock, days, reps, inPoints, currency }),
    [language, clock, days, reps, inPoints, currency],
  );
}
