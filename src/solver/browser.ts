import type { Solver } from "./api";
import { solverOn } from "./run/solver";
import type { Reply } from "./workers/protocol";

export const createSolver = (): Solver =>
  solverOn({
    cores: navigator.hardwareConcurrency,
    spawn(onReply) {
      const worker = new Worker(new URL("./workers/browser-worker.ts", import.meta.url));
      worker.onmessage = ({ data }: MessageEvent<Reply>): void => onReply(data);
      worker.onerror = (event): void => {
        // The run reports it, so it is no uncaught error of the page.
        event.preventDefault();
        onReply({ kind: "failure", detail: event.message || "The worker did not load" });
      };
      return { post: (task) => worker.postMessage(task), terminate: () => worker.terminate() };
    },
  });
