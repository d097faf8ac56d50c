import { expect, test } from 'vitest';
import { setUp, stopClock } from '../auth.fixture.js';

test('a session takes no more room after 900 rotations than after 100', async () => {
  const wait = stopClock();
  const { auth, store } = setUp();
  const insert = store.insert;
  let { session, refreshToken } = await auth.sessions.create({ sub: 'ada' });
  const inserted = [];
  store.insert = (record) => inserted.push(record) && insert(record);

  async function sizeAfter(rotations) {
    for (let count = 0; count < rotations; count++) {
      wait(60);
      ({ refreshToken } = await auth.sessions.refresh(refreshToken, { attempt: crypto.randomUUID() }));
    }
    return (await store.get({ kind: 'session', id: session.id })).data.length;
  }

  // Both counts have three digits, and the rate limit's window has filled by the first.
  const early = await sizeAfter(100);
  expect(await sizeAfter(800)).toBe(early);
  expect(refreshToken).toContain('.900.');
  expect(inserted).toEqual([]);
  expect((await store.readRevocations(undefined, 1)).revocations).toEqual([]);
});
