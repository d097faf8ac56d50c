import type { Store } from '../store.js';
import type { SqlDialect } from './dialect.js';
import type { SqlSettings } from './options.js';
import { sqlRecords } from './records.js';
import { sqlRevocations } from './revocations.js';
import { statementsOn } from './statements.js';

/** The store on any SQL engine. No statement depends on another's result, so a write is one fixed batch. */
export function sqlStore(dialect: SqlDialect, settings: SqlSettings): Store {
  const statements = statementsOn(dialect, settings);
  return {
    ...sqlRecords(dialect, settings.tables, statements),
    ...sqlRevocations(dialect, settings.tables, statements),
    close: () => dialect.close(),
  };
}
