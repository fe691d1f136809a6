// Workers as the coordinator sees them. They are kept between runs, since starting one and HiGHS takes a while.
import type { Answers, News, Platform, Reply, Task, Thread } from "./protocol";

/** A worker that is still busy this long after its run has ended is stopped by force. */
const GRACE_MILLISECONDS = 400;

export class PooledWorker {
  /** Whether its last task is one that takes no solving. */
  isLoading = true;
  private isAlive = true;
  private causeOfEnd = "";
  onNews: (news: News) => void = () => undefined;
  private readonly thread: Thread;
  private pending: { resolve: (answer: never) => void; reject: (error: Error) => void } | undefined;
  private last: Promise<unknown> = Promise.resolve();

  constructor(platform: Platform) {
    this.thread = platform.spawn((reply) => this.receive(reply));
  }

  /** One at a time. A failure ends the worker, as nothing in it can be trusted afterwards. */
  call<Asked extends Task>(task: Asked): Promise<Answers[Asked["kind"]]> {
    const answer = new Promise<Answers[Asked["kind"]]>((resolve, reject) => {
      if (!this.isAlive) return reject(new Error(this.causeOfEnd));
      this.pending = { resolve, reject };
      this.isLoading = task.kind === "load" || task.kind === "unload";
      this.thread.post(task);
    });
    this.last = answer;
    return answer;
  }

  /** Waits for the present task, and frees the run's memory. */
  async unload(): Promise<void> {
    this.onNews = (): undefined => undefined;
    await this.last;
    await this.call({ kind: "unload" });
  }

  end(detail = "The worker was stopped"): void {
    if (!this.isAlive) return;
    this.isAlive = false;
    this.causeOfEnd = detail;
    this.thread.terminate();
    this.pending?.reject(new Error(detail));
  }

  private receive(reply: Reply): void {
    if (!this.isAlive) return;
    if (reply.kind === "failure") this.end(reply.detail);
    else if (reply.kind === "answer") this.pending?.resolve(reply.answer as never);
    else this.onNews(reply);
  }
}

export class Pool {
  private readonly idle: PooledWorker[] = [];
  private readonly all = new Set<PooledWorker>();
  private readonly returning = new Set<Promise<void>>();
  private isDisposed = false;

  constructor(readonly platform: Platform) {
    if (platform.startsEarly) this.idle.push(this.start());
  }

  private start(): PooledWorker {
    const worker = new PooledWorker(this.platform);
    this.all.add(worker);
    return worker;
  }

  async take(): Promise<PooledWorker> {
    while (this.idle.length === 0 && this.returning.size > 0) await Promise.race(this.returning);
    if (this.isDisposed) throw new Error("The solver has been disposed of");
    return this.idle.shift() ?? this.start();
  }

  giveBack(worker: PooledWorker): void {
    // One that is only starting is left to finish, or a slow machine would never get a worker ready for short runs.
    const timer = setTimeout(() => worker.isLoading || worker.end(), GRACE_MILLISECONDS);
    const returned: Promise<void> = worker
      .unload()
      .then(
        () => void this.idle.push(worker),
        () => void this.all.delete(worker),
      )
      .finally(() => {
        clearTimeout(timer);
        this.returning.delete(returned);
      });
    this.returning.add(returned);
  }

  dispose(): void {
    this.isDisposed = true;
    for (const worker of this.all) worker.end();
  }
}
