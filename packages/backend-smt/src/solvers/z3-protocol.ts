/** Without `commands`, the session ends; that has no reply. */
export interface Request {
  readonly session: number;
  readonly commands?: string;
}

export type Reply =
  | { readonly kind: "loaded"; readonly memory: SharedArrayBuffer; readonly module: object }
  | { readonly kind: "output"; readonly text: string };

export interface WorkerSetup {
  /** The compiled WebAssembly of an earlier worker, if there was one. */
  readonly module?: object;
  /** Holds the word address of the running session's cancel flag, or 0. See `CancelSlot`. */
  readonly slot: SharedArrayBuffer;
}

/**
 * Z3 stops when a flag in its memory is set, and that memory is shared, so a query can be ended
 * from outside while its thread is busy. The slot is taken while the flag is written, so that the
 * worker cannot free the flag's memory meanwhile.
 */
export class CancelSlot {
  private static readonly TAKEN = -1;
  private readonly cell: Int32Array;

  constructor(readonly buffer = new SharedArrayBuffer(4)) {
    this.cell = new Int32Array(buffer);
  }

  offer(address: number): void {
    Atomics.store(this.cell, 0, address);
  }

  withdraw(address: number): void {
    while (Atomics.compareExchange(this.cell, 0, address, 0) === CancelSlot.TAKEN);
  }

  cancel(memory: Int32Array): void {
    const address = Atomics.load(this.cell, 0);
    if (address <= 0) return;
    if (Atomics.compareExchange(this.cell, 0, address, CancelSlot.TAKEN) !== address) return;
    Atomics.store(memory, address, 1);
    Atomics.store(this.cell, 0, address);
  }
}
