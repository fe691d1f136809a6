import type { Vocabulary } from "../../vocabulary";
import { LIKELY_NAMES } from "./likely-names";
import { NAMES } from "./names";
import { WORDS } from "./words";

export const vocabulary: Vocabulary = {
  letters: "äöü",
  words: WORDS,
  names: NAMES,
  likelyNames: LIKELY_NAMES,
  dayHeaders: { 4: "Öffnungszeiten *|Öffnungszeit *|Geöffnet *" },
  shiftHeaders: "Arbeitszeit *|Arbeitszeiten *|Schicht *",
};
