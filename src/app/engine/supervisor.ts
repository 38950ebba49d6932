export type StopReason = 'runaway' | 'crash';

export interface WorkerConnection {
  call(method: string, args: readonly unknown[]): Promise<unknown>;
  /** Answered in turn with the calls, as soon as the worker's thread is free. */
  ping(): Promise<unknown>;
  terminate(): void;
}

interface PendingCall {
  readonly method: string;
  readonly args: readonly unknown[];
  readonly limitSeconds: number;
  readonly resolve: (value: unknown) => void;
  readonly reject: (error: unknown) => void;
  hasStarted: boolean;
  wasReplayed: boolean;
}

const TICK_MS = 1_000;

/**
 * Keeps a worker alive. Waiting for the network is fine, but a thread that answers no ping within the limit is
 * replaced: the calls it had started are rejected, and those that only queued behind them go to the new worker.
 */
export class Supervisor {
  readonly #connect: (onCrash: () => void) => WorkerConnection;
  readonly #errorFor: (reason: StopReason) => Error;
  readonly #pending = new Set<PendingCall>();
  #connection: WorkerConnection | undefined;
  #timer: ReturnType<typeof setInterval> | undefined;
  /** Ticks, not clock time, so that a sleeping laptop is no runaway. Unset while the worker's script downloads. */
  #silentTicks: number | undefined;

  constructor(connect: (onCrash: () => void) => WorkerConnection, errorFor: (reason: StopReason) => Error) {
    this.#connect = connect;
    this.#errorFor = errorFor;
  }

  start(): WorkerConnection {
    if (this.#connection) return this.#connection;
    const connection = this.#connect(() => {
      if (this.#connection === connection) this.#restart('crash');
    });
    return (this.#connection = connection);
  }

  call(method: string, args: readonly unknown[], limitSeconds: number): Promise<unknown> {
    return new Promise((resolve, reject) =>
      this.#send({ method, args, limitSeconds, resolve, reject, hasStarted: false, wasReplayed: false }),
    );
  }

  #send(call: PendingCall): void {
    const connection = this.start();
    this.#pending.add(call);
    this.#timer ??= setInterval(() => this.#tick(), TICK_MS);
    this.#ping(() => (call.hasStarted = true));
    void connection
      .call(call.method, call.args)
      .then(call.resolve, call.reject)
      .finally(() => this.#pending.delete(call));
  }

  #ping(onAnswer?: () => void): void {
    const connection = this.#connection;
    void connection?.ping().then(() => {
      if (this.#connection !== connection) return;
      this.#silentTicks = 0;
      onAnswer?.();
    });
  }

  #tick(): void {
    if (this.#pending.size === 0) {
      clearInterval(this.#timer);
      this.#timer = undefined;
      return;
    }
    if (this.#silentTicks === undefined) return;
    const limit = Math.max(...Array.from(this.#pending, (call) => call.limitSeconds));
    if (this.#silentTicks++ >= limit) this.#restart('runaway');
    else this.#ping();
  }

  #restart(reason: StopReason): void {
    this.#connection?.terminate();
    this.#connection = undefined;
    this.#silentTicks = undefined;
    const interrupted = [...this.#pending];
    this.#pending.clear();
    for (const call of interrupted) {
      if (call.hasStarted || call.wasReplayed) call.reject(this.#errorFor(reason));
      else this.#send({ ...call, wasReplayed: true });
    }
  }
}
