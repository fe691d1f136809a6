import type { Vocabulary } from "../../vocabulary";
import { NAMES } from "./names";
import { WORDS } from "./words";

export const vocabulary: Vocabulary = {
  letters: "äöü",
  words: WORDS,
  names: NAMES,
  dayHeaders: { 4: "Öffnungszeiten *|Öffnungszeit *|Geöffnet *" },
  shiftHeaders: "Arbeitszeit *|Arbeitszeiten *|Schicht *",
};
