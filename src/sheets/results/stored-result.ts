// The result and the tours that a workbook remembers. The state sheet's format number covers these shapes.
import * as z from "zod/mini";
import type { Demand } from "../../model/demands";
import type { Fault } from "../../model/faults";
import type { WorkbookData } from "../grid";
import { readState, unpack } from "../state/state-sheet";
import type { Change, Lock, PlanResult } from "./result";

/** For unions that our own code wrote under a checksum: naming each member again would only fall out of step. */
const taggedList = <Item>(tag: keyof Item): z.ZodMiniType<Item[]> =>
  z.array(z.custom<Item>((item) => typeof (item as Item | null)?.[tag] === "string"));

const [id, figure] = [z.string(), z.number()];
const status = z.enum(["optimal", "feasible", "infeasible", "unknown"]);
const notes = z.optional(z.array(z.object({ where: z.optional(z.string()), text: z.string() })));
const meetings = z.optional(z.array(id));
const locks = taggedList<Lock>("kind");

const tours = z.array(
  z.object({
    rep: id,
    day: figure,
    depart: figure,
    return: figure,
    value: figure,
    stops: z.array(z.object({ customer: id, start: figure })),
    break: z.optional(figure),
    staysOver: z.optional(z.boolean()),
  }),
);

const resultSchema: z.ZodMiniType<PlanResult> = z.object({
  plan: z.object({
    format: z.literal(1),
    status,
    value: z.nullable(figure),
    bound: z.nullable(figure),
    gap: z.nullable(figure),
    tours,
    conflicts: z.optional(taggedList<Demand>("kind")),
    givenUp: z.optional(taggedList<Demand>("kind")),
    incidents: z.optional(z.array(z.object({ job: z.enum(["search", "proof"]), detail: z.string() }))),
  }),
  locks,
  overrides: z.optional(z.array(z.object({ customer: id, rep: id, day: figure }))),
  meetings,
  inputs: z.string(),
  madeAt: z.string(),
  weekOf: z.optional(z.string()),
  faults: z.optional(taggedList<Fault>("code")),
  proof: z.optional(z.object({ bound: figure, locks: z.array(z.string()) })),
  run: z.optional(z.object({ seconds: figure, timeLimit: figure, wasStopped: z.optional(z.boolean()) })),
  replanned: z.optional(z.object({ from: z.object({ day: figure, time: figure }), isSteady: z.boolean() })),
  changes: z.optional(
    z.object({
      valueBefore: z.nullable(figure),
      list: taggedList<Change>("kind"),
      retimed: z.optional(z.array(z.object({ rep: id, day: figure, customer: id, was: figure }))),
    }),
  ),
  comparison: z.optional(
    z.object({
      status,
      value: z.nullable(figure),
      bound: z.nullable(figure),
      visits: figure,
      driving: z.optional(figure),
    }),
  ),
  skippedRows: notes,
  notes,
  travelSource: z.optional(z.string()),
});

const writtenSchema = z.object({
  fingerprint: z.string(),
  days: figure,
  weekOf: z.optional(z.string()),
  tours,
  locks,
  meetings,
});

/** What the Tours sheet showed when it was written. It outlives a later run that finds no plan. */
export type WrittenTours = z.infer<typeof writtenSchema>;

type StoredResult = { kind: "none" | "newer" | "damaged" } | { kind: "found"; result: PlanResult };

export const storedEntries = (result: PlanResult, written?: WrittenTours): Record<string, unknown> => ({
  result,
  ...(written && { tours: written }),
});

/** "newer" was written by a later release, and is left unread. */
export function storedResult(data: WorkbookData): StoredResult {
  const state = readState(data);
  if (state.isNewer) return { kind: "newer" };
  if (!state.entries.has("result")) return { kind: "none" };
  const result = unpack(state, "result", resultSchema);
  return result ? { kind: "found", result } : { kind: "damaged" };
}

export const writtenTours = (data: WorkbookData): WrittenTours | undefined =>
  unpack(readState(data), "tours", writtenSchema);

/** The last tours of an earlier week, which a later week's have replaced on the sheet. */
export const earlierTours = (data: WorkbookData): WrittenTours | undefined =>
  unpack(readState(data), "earlier tours", writtenSchema);
