// Runs in the job worker. A repair is only held until it is applied, so a dialog that is cancelled leaves no trace.
import { JOB_TEXTS } from "../../i18n/texts";
import type { Opened } from "../../job/open";
import { problemOf, type Outcome } from "../../job/outcome";
import { recordEvent, type WeekEvent } from "../../job/replan/events";
import { offersFor, type Offer } from "../../job/replan/offers";
import { repair } from "../../job/replan/repair";
import { underwayOf } from "../../job/replan/underway";
import { accountOf } from "../../model/account";
import { demandText, wordingFor } from "../../model/fault-text";
import { indexProblem } from "../../model/indexed";
import type { Tour } from "../../model/plan";
import { changesByRep, type RepChanges } from "../../sheets/results/changes/changes-by-rep";
import type { Session } from "../worker/session";
import type { DeskContext } from "../worker/task-context";
import type { Snapshot } from "../worker/views";

/** `from` is a local time such as "2027-01-13T11:00". */
interface RepairRequest {
  event: WeekEvent;
  from: string;
}

export interface RepairView {
  /** What will be written to the inputs. */
  sentences: string[];
  /** Appointments, locks and must-visits that the plan no longer keeps. */
  givenUp: string[];
  changes: RepChanges[];
  /** Before and after. The margin is that of the visits less their costs, and is absent in a plan without money. */
  visits: [number, number];
  margin?: [number, number];
}

export interface OfferView extends Omit<Offer, "instead"> {
  /** The names of the customers whose visits have to make room. */
  instead: string[];
}

const held = new WeakMap<Session, RepairRequest & { outcome: Outcome }>();

async function openedAt(session: Session, from: string): Promise<Opened> {
  await session.read();
  const opened = session.edited;
  // Throws the first error of the inputs.
  problemOf(opened);
  return { ...opened, options: { ...opened.options, from } };
}

async function findOffers(
  { desk, language }: DeskContext,
  ask: { customer: string; from: string },
): Promise<OfferView[]> {
  const opened = await openedAt(desk.session, ask.from);
  const { customer } = wordingFor(problemOf(opened), language);
  const offers = offersFor(opened, underwayOf(opened)!, ask.customer);
  return offers.map((offer) => ({ ...offer, instead: offer.instead.map((id) => customer(id)) }));
}

async function findRepair(
  { desk: { session }, solver, signal, language }: DeskContext,
  request: RepairRequest,
): Promise<RepairView> {
  held.delete(session);
  const opened = await openedAt(session, request.from);
  const { outcome, sentences } = await repair(session.data, opened, request.event, solver, { signal });
  const { result, context } = outcome;
  if (result.plan.value === null) throw new Error(JOB_TEXTS[language].replan.noRepair);
  held.set(session, { ...request, outcome });

  const wording = wordingFor(context.problem, language, context.clock, context.origins);
  const accountIn = (problem: typeof context.problem, tours: Tour[]) => accountOf(indexProblem(problem), tours);
  const before = accountIn(problemOf(opened), session.plan()?.result.plan.tours ?? []);
  const after = accountIn(context.problem, result.plan.tours);
  return {
    sentences,
    givenUp: (result.plan.givenUp ?? []).map((demand) => demandText(demand, wording)),
    changes: changesByRep(result, context.problem, wording),
    visits: [before.visits, after.visits],
    margin: wording.inPoints ? undefined : [before.margins - before.costs, after.margins - after.costs],
  };
}

/** Writes the event into the inputs. The repaired plan then waits to be saved, like that of any run. */
async function applyRepair({ desk: { session }, workbook }: DeskContext): Promise<Snapshot> {
  const { event, from, outcome } = held.get(session)!;
  // Rows may have moved while the dialog was open.
  const opened = await openedAt(session, from);
  await workbook.write(recordEvent(session.data, opened, underwayOf(opened)!, event).changes);
  session.accept(outcome);
  session.follow(from);
  await session.read();
  return session.snapshot();
}

/** Without one, the present counts again. */
async function chooseMoment({ desk: { session } }: DeskContext, from: string | undefined): Promise<Snapshot> {
  session.choose(from);
  await session.read();
  return session.snapshot();
}

export const weekTasks = { findOffers, findRepair, applyRepair, chooseMoment };
