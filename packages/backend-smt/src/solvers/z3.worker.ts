import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { type MessagePort, parentPort, workerData } from "node:worker_threads";
import { CancelSlot, type Reply, type Request, type WorkerSetup } from "./z3-protocol.js";

/** The part of Emscripten's module that is used. The package's own wrappers are not loaded. */
interface Z3 {
  readonly HEAPU8: Uint8Array;
  readonly HEAP32: Int32Array;
  _malloc(size: number): number;
  _free(pointer: number): void;
  UTF8ToString(pointer: number): string;
  _set_noop_error_handler(context: number): void;
  _Z3_mk_config(): number;
  _Z3_mk_context_rc(config: number): number;
  _Z3_del_context(context: number): void;
  _Z3_interrupt(context: number): void;
  _Z3_eval_smtlib2_string(context: number, script: number): number;
}

declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports: object) => object;
};

const CONTEXT_WORDS_SEARCHED = 128;

const port = parentPort as MessagePort;
const setup = workerData as WorkerSetup;
const slot = new CancelSlot(setup.slot);
const require = createRequire(import.meta.url);

const module =
  setup.module ??
  new WebAssembly.Module(readFileSync(require.resolve("z3-solver/build/z3-built.wasm")));
const ignore = (): void => {};
const z3: Z3 = await require("z3-solver/build/z3-built.js")({
  print: ignore,
  printErr: ignore,
  instantiateWasm: (imports: object, receive: (instance: object, module: object) => object) =>
    receive(new WebAssembly.Instance(module, imports), module),
});
const config = z3._Z3_mk_config();

function newContext(): number {
  const context = z3._Z3_mk_context_rc(config);
  z3._set_noop_error_handler(context);
  return context;
}

/**
 * Which word of a context points to its cancel flag, found by watching what `Z3_interrupt` sets.
 * If none does, queries are ended by ending the worker.
 */
function findCancelPointer(context: number): number | undefined {
  const target = (word: number): number | undefined => z3.HEAP32[z3.HEAP32[context / 4 + word] / 4];
  const clear = [...Array(CONTEXT_WORDS_SEARCHED).keys()].filter((word) => target(word) === 0);
  z3._Z3_interrupt(context);
  const found = clear.find((word) => target(word) === 1);
  z3._Z3_del_context(context);
  return found;
}

/** The asynchronous entry point garbles scripts, so this one is called, on a copy in the heap. */
function evaluate(context: number, commands: string): string {
  const bytes = Buffer.from(`${commands}\0`);
  const script = z3._malloc(bytes.length);
  if (script === 0) throw new Error("out of memory");
  z3.HEAPU8.set(bytes, script);
  const output = z3.UTF8ToString(z3._Z3_eval_smtlib2_string(context, script));
  z3._free(script);
  return output;
}

const reply = (message: Reply): void => port.postMessage(message);
const cancelPointer = findCancelPointer(newContext());
/** A fresh context for each problem costs little, and keeps answers independent of earlier ones. */
const contexts = new Map<number, number>();
/** Made while the next problem is being written. */
let spare: number | undefined;

port.on("message", ({ session, commands }: Request) => {
  let context = contexts.get(session);
  if (commands === undefined) {
    if (context !== undefined) z3._Z3_del_context(context);
    contexts.delete(session);
    spare ??= newContext();
    return;
  }
  if (commands === "") return reply({ kind: "output", text: "" });
  if (context === undefined) {
    contexts.set(session, (context = spare ?? newContext()));
    spare = undefined;
  }
  const flag = cancelPointer === undefined ? 0 : z3.HEAP32[context / 4 + cancelPointer] / 4;
  slot.offer(flag);
  const text = evaluate(context, commands);
  slot.withdraw(flag);
  reply({ kind: "output", text });
});
reply({ kind: "loaded", memory: z3.HEAPU8.buffer as SharedArrayBuffer, module });
