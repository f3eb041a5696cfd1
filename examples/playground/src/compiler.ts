// The compiler, in two workers: a program that hangs in one must not take the editor's help with it.

import type { Answers, Detail, Files, Job, Reply, Run, Subject } from "./messages";

let loading: Promise<WebAssembly.Module | undefined> | undefined;

/** After a failure, the next call tries again. */
function load(): Promise<WebAssembly.Module | undefined> {
  return (loading ??= fetch("playground.wasm")
    .then((response) => response.arrayBuffer())
    .then((bytes) => WebAssembly.compile(bytes))
    .catch(() => (loading = undefined)));
}

/** One run at a time, in a worker that is replaced if it is still busy. */
export class Runner {
  private worker: Worker | undefined;
  private latest = 0;
  busy = false;

  constructor(private readonly onReply: (reply: Reply) => void) {}

  async start(request: Run, files: Files): Promise<void> {
    this.stop();
    this.busy = true;
    const run = this.latest;
    const receive = (reply: Reply) => {
      if (run !== this.latest) return;
      this.busy = reply.kind === "checked" ? !reply.found.failed : !["ran", "asks", "crashed", "unloaded"].includes(reply.kind);
      this.onReply(reply);
    };
    const module = await load();
    if (!module) return receive({ kind: "unloaded" });
    if (run !== this.latest) return;
    this.worker ??= new Worker("worker.js");
    this.worker.onmessage = ({ data }: MessageEvent<Reply>) => receive(data);
    this.worker.onerror = () => {
      // One that did not load would never answer again.
      this.discard();
      receive({ kind: "unloaded" });
    };
    this.worker.postMessage({ module, request, files } satisfies Job);
  }

  stop(): void {
    this.latest += 1;
    if (this.busy) this.discard();
    this.busy = false;
  }

  private discard(): void {
    this.worker?.terminate();
    this.worker = undefined;
  }
}

let assistant: Worker | undefined;
const waiting: ((answer: unknown) => void)[] = [];

/** The answer is `null` if there is none. */
export async function ask<Question extends keyof Answers>(
  question: Question,
  subject: Subject,
  detail: Detail = {},
  files: Files = new Map(),
): Promise<Answers[Question] | null> {
  const module = await load();
  if (!module) return null;
  assistant ??= Object.assign(new Worker("worker.js"), {
    onmessage: ({ data }: MessageEvent) => waiting.shift()?.(data),
    onerror: () => {
      assistant = undefined;
      waiting.splice(0).forEach((answer) => answer(null));
    },
  });
  assistant.postMessage({ module, request: { ...subject, ...detail, question }, files } satisfies Job);
  return new Promise((answer) => waiting.push(answer as (answer: unknown) => void));
}
