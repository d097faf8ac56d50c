import { sql } from 'kysely';
import { formatCursor, resumePosition } from '../cursor.js';
import type { Store } from '../store.js';
import type { SqlSyntax } from './dialect.js';
import type { Statements } from './statements.js';
import type { TableNames } from './tables.js';

export function sqlRevocations(
  { db, greatest }: SqlSyntax,
  { revocations, counter }: TableNames,
  { read, write }: Statements,
): Pick<Store, 'appendRevocation' | 'readRevocations'> {
  return {
    async appendRevocation({ id, expiresAt }) {
      // The counter row stays locked until the commit, so positions follow commit order, which a sequence
      // would not. The clock, in microseconds, keeps them ahead of every cursor after a backup is restored.
      const next = greatest(sql`${sql.ref('position')} + 1`, sql.val(Date.now() * 1000));
      await write(
        db.updateTable(counter).set({ position: next }),
        db
          .insertInto(revocations)
          .values({ position: db.selectFrom(counter).select('position'), id, expires_at: expiresAt }),
      );
    },

    async readRevocations(cursor, limit) {
      const [row] = await read(db.selectFrom(counter).selectAll());
      if (!row) throw new Error(`The table ${counter} has lost its only row. Restore it from a backup.`);
      const end = { log: row.log, position: Number(row.position) };
      const start = resumePosition(cursor, end);
      if (start === end.position) return { revocations: [], cursor: formatCursor(end) };

      const rows = await read(
        db
          .selectFrom(revocations)
          .selectAll()
          .where('position', '>', start)
          .where('position', '<=', end.position)
          .where('expires_at', '>', Date.now())
          .orderBy('position')
          .limit(limit),
      );
      const position = rows.length < limit ? end.position : Number(rows.at(-1)?.position ?? start);
      return {
        revocations: rows.map(({ id, expires_at }) => ({ id, expiresAt: Number(expires_at) })),
        cursor: formatCursor({ log: end.log, position }),
      };
    },
  };
}
