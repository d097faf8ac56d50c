import { setImmediate as nextTurn } from 'node:timers/promises';
import { isBusy, type Mode, type Prepare, type SqliteTransactions } from './sqlite-transactions.js';

/** A group stays open while each turn of the event loop adds to it, for this many turns at most. */
const MAX_TURNS = { read: 1, write: 4 };

type Work<Result> = (prepare: Prepare) => Result;

interface Call<Result> {
  work: Work<Result>;
  resolve(result: Result): void;
  reject(error: unknown): void;
}

export interface Groups<Result> {
  /** Never resolves before the commit. */
  join(work: Work<Result>): Promise<Result>;
  /** Runs what is waiting, and from now on every call at once. */
  stopGathering(): void;
}

/** Lets calls that come together share a transaction: for reads one lock, for writes one wait for the disk. */
export function grouped<Result>(transactions: SqliteTransactions, mode: Mode): Groups<Result> {
  const waiting: Call<Result>[] = [];
  let gathering = true;

  async function run(group: Call<Result>[]): Promise<void> {
    try {
      const results = await transactions.run(mode, (prepare) => group.map(({ work }) => work(prepare)));
      for (const [index, result] of results.entries()) group[index]?.resolve(result);
    } catch (error) {
      if (group.length === 1 || isBusy(error)) for (const call of group) call.reject(error);
      // The group was rolled back. One by one, only the call at fault fails.
      else await Promise.all(group.map((call) => run([call])));
    }
  }

  function flush(): void {
    if (waiting.length > 0) void run(waiting.splice(0));
  }

  async function gather(): Promise<void> {
    let seen = 0;
    for (let turn = 0; gathering && turn < MAX_TURNS[mode] && seen < waiting.length; turn++) {
      seen = waiting.length;
      await nextTurn();
    }
    flush();
  }

  return {
    join: (work) =>
      new Promise((resolve, reject) => {
        if (waiting.push({ work, resolve, reject }) === 1) void gather();
      }),
    stopGathering() {
      gathering = false;
      flush();
    },
  };
}
