// Runs the compiler away from the page, which can end it at any moment. It holds nothing back, since
// a program that hangs never comes back to send it.

import type { Job } from "./messages";

const FRAME_MS = 100;

const LEAVING = new Error("the program waits for a line");

interface Compiler {
  memory: WebAssembly.Memory;
  reserve(length: number): number;
  serve(): void;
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

onmessage = ({ data: { module, request, files } }: MessageEvent<Job>) => {
  let compiler: Compiler;
  let due = 0;
  const bytes = (start: number, length: number) => new Uint8Array(compiler.memory.buffer, start >>> 0, length);
  const worker = {
    reply: (start: number, length: number) => postMessage(JSON.parse(new TextDecoder().decode(bytes(start, length)))),
    wait: (milliseconds: number) => sleepUntil(performance.now() + milliseconds),
    frame(start: number, length: number, width: number): void {
      postMessage({ kind: "frame", image: new ImageData(new Uint8ClampedArray(bytes(start, length)), width) });
      due = Math.max((due || performance.now()) + FRAME_MS, performance.now());
      sleepUntil(due);
    },
    leave(): never {
      throw LEAVING;
    },
  };
  try {
    // Each job gets a new instance, so nothing is left of one that has crashed.
    compiler = new WebAssembly.Instance(module, { worker }).exports as unknown as Compiler;
    const json = new TextEncoder().encode(JSON.stringify({ ...request, files: [...files.keys()] }));
    for (const part of [...files.values(), json]) bytes(compiler.reserve(part.length), part.length).set(part);
    compiler.serve();
  } catch (cause) {
    if (cause !== LEAVING) postMessage("question" in request ? null : { kind: "crashed" });
  }
};
