// A picture's font lacks some scripts, and would show boxes. Such names get stand-ins, which the caption explains.
import type { Language } from "../i18n/language";
import { TEXTS } from "../i18n/texts";
import { repLabel } from "./draw-map";
import type { Marker, Scene } from "./scene";
import type { Drawing } from "./shapes";

/** Gives those of the characters for which there is no glyph. */
export type FindLacking = (characters: string[]) => Promise<string[]>;

/** A code point that is never assigned, so every font shows it as it shows what it lacks. */
export const NO_GLYPH = "\u0378";

/** Gives the function that leaves out the symbols that the font lacks. It gives nothing where letters are lacking. */
export async function legibility(texts: string[], findLacking: FindLacking): Promise<(text: string) => string> {
  // Every font has the letters of western and central Europe, and the ellipsis.
  const doubtful = [...new Set(texts.join(" ").match(/[^\0-\u017f…\p{Cs}]/gu))];
  const lacking = new Set(doubtful.length > 0 ? await findLacking(doubtful) : []);
  return (text) => {
    const characters = [...text];
    if (characters.some((character) => lacking.has(character) && /[\p{L}\p{N}]/u.test(character))) return "";
    return characters
      .filter((character) => !lacking.has(character))
      .join("")
      .trim();
  };
}

export const textsOf = ({ reps, customers, places }: Scene): string[] =>
  [...reps, ...customers, ...places].flatMap(({ id, label }) => [id, label]);

/** `standIns` are sentences that say which rep is which. */
export function legibleScene(
  scene: Scene,
  legible: (text: string) => string,
  language: Language,
): { scene: Scene; standIns: string[] } {
  const words = TEXTS[language].map;
  const reps = scene.reps.map(({ id, label: name }, index) => ({
    id,
    name,
    label: legible(name) || legible(id) || words.rep(`#${index + 1}`),
  }));
  const repLabels = new Map(reps.map(({ id, label }) => [id, label]));
  const relabelled = (markers: Marker[], standIn: (marker: Marker) => string): Marker[] =>
    markers.map((marker) => ({ ...marker, label: legible(marker.label) || standIn(marker) }));
  return {
    scene: {
      ...scene,
      reps,
      bases: relabelled(scene.bases, ({ id }) => repLabels.get(id)!),
      customers: relabelled(scene.customers, ({ id, isMeeting }) => (isMeeting ? words.meeting : legible(id))),
      places: relabelled(scene.places, () => words.place),
    },
    standIns: reps.filter(({ name }) => !legible(name)).map((rep) => `${repLabel(rep, language)}: ${rep.name}.`),
  };
}

/** For the towns, of which only those that found room are worth asking about. */
export async function legibleDrawing(drawing: Drawing, findLacking: FindLacking): Promise<Drawing> {
  const texts = drawing.shapes.flatMap((shape) => (shape.kind === "label" ? shape.text : []));
  const legible = await legibility(texts, findLacking);
  const shapes = drawing.shapes.map((shape) =>
    shape.kind === "label" ? { ...shape, text: legible(shape.text) } : shape,
  );
  return { ...drawing, shapes };
}
