// Runs the compiler away from the page, which can end it at any moment.

import type { Reply, Request } from "./messages";

const FRAME_MS = 100;

interface Compiler {
  memory: WebAssembly.Memory;
  reserve(length: number): number;
  serve(): void;
}

function send(reply: Reply): void {
  postMessage(reply);
}

/** A program cannot be suspended between its frames, so the thread itself waits. */
function sleepUntil(time: number): void {
  try {
    const shared = new WebAssembly.Memory({ initial: 1, maximum: 1, shared: true });
    Atomics.wait(new Int32Array(shared.buffer), 0, 0, time - performance.now());
  } catch {
    while (performance.now() < time);
  }
}

onmessage = async ({ data }: MessageEvent<{ module: WebAssembly.Module; request: Request }>) => {
  let due = 0;
  const bytes = (start: number, length: number) => new Uint8Array(compiler.memory.buffer, start >>> 0, length);
  const worker = {
    reply(start: number, length: number): void {
      send(JSON.parse(new TextDecoder().decode(bytes(start, length))) as Reply);
    },
    frame(start: number, length: number, width: number): void {
      send({ kind: "frame", image: new ImageData(new Uint8ClampedArray(bytes(start, length)), width) });
      due = Math.max((due || performance.now()) + FRAME_MS, performance.now());
      sleepUntil(due);
    },
  };
  // Each request gets a new instance, so nothing is left of one that has crashed.
  const compiler = (await WebAssembly.instantiate(data.module, { worker })).exports as unknown as Compiler;
  try {
    const request = new TextEncoder().encode(JSON.stringify(data.request));
    bytes(compiler.reserve(request.length), request.length).set(request);
    compiler.serve();
  } catch {
    send({ kind: "crashed" });
  }
};
