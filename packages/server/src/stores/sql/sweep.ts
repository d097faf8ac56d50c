import type { Compilable } from 'kysely';
import type { SqlSyntax } from './dialect.js';
import type { TableNames } from './tables.js';
import { template } from './template.js';

/** A write adds at most one row, so expired rows go several times faster than they can come. */
const WRITES_PER_SWEEP = 16;
const ROWS_PER_SWEEP = 100;

type Deletion = (at: { now: number }) => Compilable;

/** Returns a function that gives the clean-up, usually none, that should ride along with the next write. */
export function createSweeper(syntax: SqlSyntax, tables: TableNames): () => Compilable[] {
  const deletions = (syntax.limitsDeletes ? withLimit : bySubquery)(syntax, tables).map(template);
  let writes = 0;
  return () =>
    writes++ % WRITES_PER_SWEEP === 0 ? deletions.map((deletion) => deletion({ now: Date.now() })) : [];
}

function withLimit({ db }: SqlSyntax, { records, revocations }: TableNames): Deletion[] {
  return [records, revocations].map(
    (table) =>
      ({ now }) =>
        db.deleteFrom(table).where('expires_at', '<=', now).orderBy('expires_at').limit(ROWS_PER_SWEEP),
  );
}

function bySubquery({ db }: SqlSyntax, { records, revocations }: TableNames): Deletion[] {
  return [
    ({ now }) => {
      const some = db
        .selectFrom(records)
        .select(['kind', 'id'])
        .where('expires_at', '<=', now)
        .limit(ROWS_PER_SWEEP);
      return (
        db
          .deleteFrom(records)
          .where(({ eb, refTuple }) => eb(refTuple('kind', 'id'), 'in', some.$asTuple('kind', 'id')))
          // Asked again, because another instance may have taken the key anew since the inner query ran.
          .where('expires_at', '<=', now)
      );
    },
    ({ now }) => {
      const some = db
        .selectFrom(revocations)
        .select('position')
        .where('expires_at', '<=', now)
        .limit(ROWS_PER_SWEEP);
      return db.deleteFrom(revocations).where('position', 'in', some);
    },
  ];
}
