import { mkdtempSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { postgresStore } from '@staykey/server/postgres';
import { redisStore } from '@staykey/server/redis';
import { sqliteStore } from '@staykey/server/sqlite';
import pg from 'pg';
import { startPostgres } from '../../servers/postgres.js';
import { ask, startRedis } from '../../servers/redis.js';

const oneByOne = (store) => (records) => Promise.all(records.map(store.insert));

/** Each starts an empty, durable database. `settle` finishes the work that filling it left, and gives its bytes. */
export const DATABASES = {
  async SQLite() {
    const folder = mkdtempSync(join(tmpdir(), 'staykey-bench-'));
    const path = join(folder, 'auth.db');
    const store = sqliteStore(path);
    return {
      store,
      insert: oneByOne(store),
      settle: async () => statSync(path).size,
      close: async () => rmSync(folder, { recursive: true }),
    };
  },

  async PostgreSQL() {
    const server = await startPostgres();
    const client = new pg.Client(server.url);
    await client.connect();
    return {
      store: postgresStore(server.url),
      insert: (records) =>
        client.query(
          `insert into staykey_records (kind, id, owner, revision, expires_at, data)
           select * from json_to_recordset($1)
           as given (kind text, id text, owner text, revision text, "expiresAt" bigint, data text)`,
          [JSON.stringify(records)],
        ),
      async settle() {
        for (const chore of ['vacuum analyze', 'checkpoint']) await client.query(chore);
        return (await client.query(`select pg_total_relation_size('staykey_records') as bytes`)).rows[0]
          .bytes;
      },
      close: () => client.end().then(server.close),
    };
  },

  async Redis() {
    const server = await startRedis();
    // A rewrite of the log would take one of the cores in the middle of a round.
    await ask(server.url, 'config', 'set', 'auto-aof-rewrite-percentage', 0);
    const store = redisStore(server.url);
    return {
      store,
      insert: oneByOne(store),
      settle: async () => /used_memory:(\d+)/.exec(await ask(server.url, 'info', 'memory'))[1],
      close: server.close,
    };
  },
};
