import { setTimeout as sleep } from 'node:timers/promises';
import { openFile, type SqliteConnection, type SqliteStatement } from './sqlite-connection.js';

/** How long a call waits for a lock before it fails. */
const BUSY_LIMIT_MS = 4000;
const LONGEST_PAUSE_MS = 16;

/**
 * Each takes its lock at once, through `exec`. libsql does not reset a prepared statement that met a lock, and
 * while that statement lives, no transaction on the connection can commit.
 */
const BEGIN = { read: 'begin; pragma schema_version', write: 'begin immediate' };

export type Mode = keyof typeof BEGIN;
export type Prepare = (sql: string) => SqliteStatement;

export interface SqliteTransactions {
  /** `work` is synchronous, so the app's own statements on a shared connection never land inside it. */
  run<Result>(mode: Mode, work: (prepare: Prepare) => Result): Promise<Result>;
  close(): Promise<void>;
}

/** Runs transactions on a file or on the app's connection, and waits for locks without blocking the event loop. */
export function sqliteTransactions(source: string | SqliteConnection): SqliteTransactions {
  const statements = new Map<string, SqliteStatement>();
  const shared = typeof source !== 'string';
  let opening: Promise<SqliteConnection> | undefined;
  let configured = false;
  let closed = false;

  function connect(): SqliteConnection | Promise<SqliteConnection> {
    if (typeof source !== 'string') return source;
    opening ??= openFile(source).catch((error: unknown) => {
      opening = undefined;
      throw error;
    });
    return opening;
  }

  function transact<Result>(db: SqliteConnection, begin: string, work: (prepare: Prepare) => Result): Result {
    if (!configured) db.exec('pragma journal_mode = wal; pragma synchronous = full');
    configured = true;
    try {
      db.exec(begin);
      const result = work((sql) => {
        const statement = statements.get(sql) ?? db.prepare(sql);
        statements.set(sql, statement);
        return statement;
      });
      db.exec('commit');
      return result;
    } catch (error) {
      if (db.inTransaction) db.exec('rollback');
      throw error;
    }
  }

  return {
    async run(mode, work) {
      const deadline = performance.now() + BUSY_LIMIT_MS;
      for (let pause = 1; ; pause = Math.min(2 * pause, LONGEST_PAUSE_MS)) {
        const db = closed ? undefined : await connect();
        // Asking a closed libsql connection for `inTransaction` aborts the process.
        if (closed || !db?.open) throw new Error('The SQLite store or its connection has been closed.');
        try {
          if (!shared) return transact(db, BEGIN[mode], work);
          if (db.inTransaction) throw appIsInTransaction();
          return withoutBlocking(db, () => transact(db, BEGIN[mode], work));
        } catch (error) {
          if (!isBusy(error) || performance.now() > deadline) throw error;
        }
        await sleep(pause * (0.5 + Math.random()));
      }
    },

    async close() {
      closed = true;
      statements.clear();
      const db = await opening?.catch(() => undefined);
      if (!db?.open) return;
      try {
        // libsql lets go of the file only once its statements are collected. This leaves it whole right now.
        db.exec('pragma wal_checkpoint(truncate)');
      } catch {
        // Nothing is lost: whoever opens the file next reads the write-ahead log.
      }
      db.close();
    },
  };
}

/** SQLite's busy timeout waits by putting the thread to sleep, so the app's is off while `work` runs. */
function withoutBlocking<Result>(db: SqliteConnection, work: () => Result): Result {
  const [{ timeout }] = db.prepare('pragma busy_timeout').all([]) as [{ timeout: number | bigint }];
  db.exec('pragma busy_timeout = 0');
  try {
    return work();
  } finally {
    db.exec(`pragma busy_timeout = ${timeout}`);
  }
}

/** Counts as a lock: a write that joined the app's transaction could be rolled back after it was acknowledged. */
function appIsInTransaction(): Error {
  const message = 'The app has a transaction open on the connection that it gave to sqliteStore.';
  return Object.assign(new Error(message), { code: 'SQLITE_BUSY' });
}

export function isBusy(error: unknown): boolean {
  return String((error as { code?: unknown } | undefined)?.code).startsWith('SQLITE_BUSY');
}
