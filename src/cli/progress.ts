import { formatFor } from "../i18n/format";
import { CLI_TEXTS } from "../i18n/texts";
import type { Progress } from "../solver/api";
import type { Call } from "./command";

/** Shows the solver's progress as one line. */
export function progressShower({ terminal, language }: Call): (progress: Progress) => void {
  const [text, { amount, number, percent }] = [CLI_TEXTS[language].cli, formatFor(language)];
  const line = ({ seconds, timeLimit, value, bound, gap }: Progress): string =>
    [
      text.elapsed(number(seconds, 0), number(timeLimit)),
      value === null ? text.searching : `${text.value} ${amount(value)}`,
      bound !== null && `${text.bound} ${amount(bound)}`,
      gap !== null && `${text.gap} ${percent(gap)}`,
    ]
      .filter(Boolean)
      .join("   ");
  return (progress) => terminal.progress(() => line(progress));
}
