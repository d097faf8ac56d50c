import type { Compilable } from 'kysely';
import type { SqlDialect } from './dialect.js';
import { ensureSchema } from './migrations.js';
import type { SqlSettings } from './options.js';
import { createSweeper } from './sweep.js';

export interface Statements {
  read<Row>(query: Compilable<Row>): Promise<Row[]>;
  /** One transaction. Resolves to whether the last statement changed a row. */
  write(...statements: Compilable[]): Promise<boolean>;
}

/** Runs the store's statements once the schema is in place, and lets the clean-up ride along with writes. */
export function statementsOn(dialect: SqlDialect, settings: SqlSettings): Statements {
  const sweep = createSweeper(dialect, settings.tables);
  let migrated: Promise<void> | undefined;

  function ready(): Promise<void> {
    migrated ??= ensureSchema(dialect, settings).catch((error: unknown) => {
      migrated = undefined;
      throw error;
    });
    return migrated;
  }

  return {
    async read(query) {
      await ready();
      return dialect.read(query);
    },

    async write(...statements) {
      await ready();
      const changed = await dialect.write([...statements, ...sweep()]);
      return changed[statements.length - 1] === 1;
    },
  };
}
