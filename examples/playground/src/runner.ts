// One run at a time, in a worker that is replaced if it is still busy.

import type { Reply, Request } from "./messages";

export class Runner {
  private readonly module = fetch("playground.wasm")
    .then((response) => response.arrayBuffer())
    .then((bytes) => WebAssembly.compile(bytes));
  private worker: Worker | undefined;
  private latest = 0;
  busy = false;

  constructor(private readonly onReply: (reply: Reply) => void) {}

  async start(request: Request): Promise<void> {
    this.stop();
    this.busy = true;
    const run = this.latest;
    const receive = (reply: Reply) => {
      if (run === this.latest) {
        this.busy = reply.kind === "checked" ? !reply.failed : !["ran", "crashed", "unloaded"].includes(reply.kind);
        this.onReply(reply);
      }
    };
    const module = await this.module.catch(() => receive({ kind: "unloaded" }));
    if (module && run === this.latest) {
      this.worker ??= new Worker("worker.js");
      this.worker.onmessage = ({ data }: MessageEvent<Reply>) => receive(data);
      this.worker.onerror = () => {
        // One that did not load would never answer again.
        this.discard();
        receive({ kind: "unloaded" });
      };
      this.worker.postMessage({ module, request });
    }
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
