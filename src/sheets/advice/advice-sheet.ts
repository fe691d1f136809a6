import type { AdviceLine, AdviceText } from "../../advice/advice-text";
import type { Language } from "../../i18n/language";
import { JOB_TEXTS } from "../../i18n/texts";
import { COLOR, figure, STYLE, text } from "../layout/cells";
import { Page } from "../layout/page";
import { localTimeText } from "../dates";
import type { SheetSpec } from "../sheet-spec";

/** In characters. Together they print at 9 points. */
const WIDTHS = [8, 17, 31, 14, 16, 15, 15, 41];
const GAIN_COLUMN = 3;
const VALUE_COLUMNS = [5, 6];

function addTable(
  page: Page,
  lines: AdviceLine[],
  headers: string[],
  shown: <Cell>(row: Cell[]) => Cell[],
  inPoints?: boolean,
): void {
  const isWhole = lines.every(({ before, after }) => Number.isInteger(before) && Number.isInteger(after));
  // The padding keeps figures under their headers, and clear of the text beside them.
  const money = `${isWhole ? "#,##0" : "#,##0.00"}_)_)_)`;
  const body = { borderBottom: COLOR.line };
  const isFigure = [true, false, false, true, false, true, true, false];
  // A filter button would hide the end of a header that is set to the right.
  page.add(
    shown(
      headers.map((header, column) => text(header, { ...STYLE.header, align: isFigure[column] ? "center" : "left" })),
    ),
  );
  page.pad(4);
  for (const [index, line] of lines.entries()) {
    page.add(
      shown([
        figure(index + 1, "0", { ...body, align: "center" }),
        text(line.topic, body),
        text(line.action, body),
        inPoints
          ? text(line.figure, { ...body, bold: true, align: "center" })
          : figure(line.gain, `+${money};-${money};${money}`, {
              ...body,
              bold: true,
              ...(line.gain < 0 && { color: COLOR.bad }),
            }),
        text(line.certainty, body),
        figure(line.before, money, body),
        figure(line.after, money, body),
        text(line.effect, { ...body, ...STYLE.note }),
      ]),
    );
    page.pad(4);
  }
}

/** `madeAt` is a local time such as "2027-01-08T16:30". */
export function adviceSheet(
  { lead, lines, notes, inPoints }: AdviceText,
  language: Language,
  madeAt: string,
): SheetSpec {
  const words = JOB_TEXTS[language].adviceSheet;
  const shown = <Cell>(row: Cell[]): Cell[] => row.filter((_, column) => !inPoints || !VALUE_COLUMNS.includes(column));
  const page = new Page(shown(WIDTHS).map((width, column) => (inPoints && column === GAIN_COLUMN ? 2 * width : width)));
  page.heading(words.sheet, words.madeAt(localTimeText(madeAt, language)));
  page.space(8);
  for (const line of lead) page.line(line);
  page.space(8);
  const area = { row: page.rowCount, column: 0, rowCount: 1 + lines.length, columnCount: page.widths.length };
  if (lines.length) addTable(page, lines, words.headers, shown, inPoints);
  else page.line(words.nothing, { bold: true });
  if (notes.length) page.section(words.notes);
  for (const note of notes) page.line(note);
  const table = { tables: [{ name: words.table, area }], freeze: { rows: area.row + 1 } };
  return {
    ...page.spec(words.sheet),
    ...(lines.length && table),
    print: { orientation: "landscape", repeatRow: lines.length ? area.row : undefined },
  };
}
