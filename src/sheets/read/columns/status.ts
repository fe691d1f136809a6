import { textOf } from "../cells";
import { asksIfInactive } from "../find/clues";
import { Notice } from "../messages";
import { saysInactive } from "../values/status";
import { parseYesNo } from "../values/words";
import { textParser, type Reader } from "./column";

/** Every company has statuses of its own, so a row stays unless its cell clearly says otherwise. */
export const isActive: Reader<boolean> = (column, context) => {
  const readAnswer = textParser(parseYesNo, column, context);
  const isNegated = asksIfInactive(column.header);
  return (cell) => {
    const text = textOf(cell.value);
    const answer = readAnswer(text);
    if (answer instanceof Notice) return answer;
    return answer === undefined ? !saysInactive(text) : answer !== isNegated;
  };
};
