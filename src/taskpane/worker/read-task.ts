import type { DeskContext } from "./task-context";
import type { Snapshot } from "./views";

export async function read({ desk: { session } }: Pick<DeskContext, "desk">): Promise<Snapshot> {
  await session.read();
  return session.snapshot();
}
