import type { Vocabulary } from "../../vocabulary";
import { LIKELY_NAMES } from "./likely-names";
import { NAMES } from "./names";
import { WORDS } from "./words";

export const vocabulary: Vocabulary = {
  letters: "",
  words: WORDS,
  names: NAMES,
  likelyNames: LIKELY_NAMES,
  dayHeaders: { 1: "Opening hours *|Open *|Hours *", 7: "* hours" },
  shiftHeaders: "Working hours *|Hours *|* hours|Shift *",
};
