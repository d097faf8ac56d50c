import { setImmediate as nextTurn } from 'node:timers/promises';
import { CompiledQuery } from 'kysely';
import Database from 'libsql';
import { expect, onTestFinished, test, vi } from 'vitest';
import { sqliteDialect } from './sqlite-dialect.js';
import { sqliteTransactions } from './sqlite-transactions.js';

function setUp() {
  const db = new Database(':memory:');
  onTestFinished(() => void db.close());
  db.exec('create table numbers (n integer primary key)');
  const transactions = sqliteTransactions(db);
  const run = vi.spyOn(transactions, 'run');
  const { read, write, close } = sqliteDialect(transactions);
  const raw = (text, parameters = []) => ({ compile: () => CompiledQuery.raw(text, parameters) });
  const insert = (...numbers: number[]) =>
    write(numbers.map((n) => raw('insert into numbers values (?)', [n])));
  return { db, run, close, insert, select: (text) => read(raw(text)) };
}

test('the writes of one turn share a transaction, and each learns its own result', async () => {
  const { run, insert } = setUp();
  expect(await Promise.all([insert(1), insert(2, 3)])).toEqual([[1], [1, 1]]);
  expect(run).toHaveBeenCalledTimes(1);
});

test('a write that fails is undone whole, and its neighbours commit', async () => {
  const { db, insert } = setUp();
  const results = await Promise.allSettled([insert(1), insert(2, 1), insert(3)]);
  expect(results.map(({ status }) => status)).toEqual(['fulfilled', 'rejected', 'fulfilled']);
  expect(db.prepare('select n from numbers').all([])).toEqual([{ n: 1 }, { n: 3 }]);
});

test('the reads of one turn share a transaction, and one that fails takes no other with it', async () => {
  const { run, insert, select } = setUp();
  await insert(1, 2);
  const [least, most] = ['min', 'max'].map((of) => `select ${of}(n) as n from numbers`);
  expect(await Promise.all([select(least), select(most)])).toEqual([[{ n: 1 }], [{ n: 2 }]]);
  expect(run.mock.calls.map(([mode]) => mode)).toEqual(['write', 'read']);

  const results = await Promise.allSettled([select(least), select('select * from letters'), select(most)]);
  expect(results.map(({ status }) => status)).toEqual(['fulfilled', 'rejected', 'fulfilled']);
});

test('a commit that fails acknowledges none of its writes', async () => {
  const { db, insert } = setUp();
  // A deferred constraint is checked by the commit, after every statement has gone through.
  db.exec(`pragma foreign_keys = on; create table allowed (n integer primary key); drop table numbers;
    create table numbers (n integer references allowed deferrable initially deferred)`);
  const results = await Promise.allSettled([insert(1), insert(2)]);
  expect(results.map(({ status }) => status)).toEqual(['rejected', 'rejected']);
  expect(db.prepare('select n from numbers').all([])).toEqual([]);
});

test('a write in every turn does not hold the first one back for good', async () => {
  const { insert } = setUp();
  let committed = false;
  const writes = [
    insert(0).then(() => {
      committed = true;
    }),
  ];
  while (!committed && writes.length < 100) {
    writes.push(insert(writes.length));
    await nextTurn();
  }
  expect(writes.length).toBeLessThan(10);
  await Promise.all(writes);
});

test('closing lets the calls under way finish, and refuses later ones', async () => {
  const { close, insert, select } = setUp();
  const count = () => select('select count(*) as n from numbers');
  const underWay = [
    insert(1),
    count()
      .then(() => insert(2))
      .then(count),
  ];
  await close();
  expect(await Promise.all(underWay)).toEqual([[1], [{ n: 2 }]]);
  await expect(insert(3)).rejects.toThrow(/closed/);
});
