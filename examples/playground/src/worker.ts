// Runs the compiler away from the page, which can end it at any moment.

import type { Reply, Request } from "./messages";

const FRAME_MS = 100;

/** After so many writes, output is sent in batches, so that it cannot swamp the page. */
const UNBATCHED_WRITES = 500;
const BATCH_MS = 50;

const DECODER = new TextDecoder("utf-8", { ignoreBOM: true });

interface Compiler {
  memory: WebAssembly.Memory;
  reserve(length: number): number;
  serve(): void;
}

function send(reply: Reply): void {
  postMessage(reply);
}

/** A program cannot be suspended, so the thread itself waits. */
function sleepUntil(time: number): void {
  try {
    const shared = new WebAssembly.Memory({ initial: 1, maximum: 1, shared: true });
    Atomics.wait(new Int32Array(shared.buffer), 0, 0, time - performance.now());
  } catch {
    while (performance.now() < time);
  }
}

onmessage = async ({ data }: MessageEvent<{ module: WebAssembly.Module; request: Request }>) => {
  let compiler: Compiler;
  let [due, writes, sentAt, unsent] = [0, 0, 0, ""];
  const bytes = (start: number, length: number) => new Uint8Array(compiler.memory.buffer, start >>> 0, length);
  const text = (start: number, length: number) => DECODER.decode(bytes(start, length));
  const flush = () => {
    if (unsent) send({ kind: "output", text: unsent });
    [sentAt, unsent] = [performance.now(), ""];
  };
  const worker = {
    reply(start: number, length: number): void {
      flush();
      send(JSON.parse(text(start, length)) as Reply);
    },
    output(start: number, length: number): void {
      unsent += text(start, length);
      if (++writes <= UNBATCHED_WRITES || performance.now() - sentAt > BATCH_MS) flush();
    },
    wait(milliseconds: number): void {
      if (milliseconds > 0) flush();
      sleepUntil(performance.now() + milliseconds);
    },
    frame(start: number, length: number, width: number): void {
      send({ kind: "frame", image: new ImageData(new Uint8ClampedArray(bytes(start, length)), width) });
      due = Math.max((due || performance.now()) + FRAME_MS, performance.now());
      sleepUntil(due);
    },
  };
  try {
    // Each request gets a new instance, so nothing is left of one that has crashed.
    compiler = (await WebAssembly.instantiate(data.module, { worker })).exports as unknown as Compiler;
    const request = new TextEncoder().encode(JSON.stringify(data.request));
    bytes(compiler.reserve(request.length), request.length).set(request);
    compiler.serve();
  } catch {
    flush();
    send({ kind: "crashed" });
  }
};
