import { expect, test } from 'vitest';
import { loadProduct } from './product.js';
import { runSchedule } from './schedule.js';
import { simulate } from './simulate.js';

/** The limit only catches a stuck run, so it leaves room for a busy machine. */
const TIMEOUT = 600_000;

test('every promise holds through 1,000 schedules', { timeout: TIMEOUT }, async () => {
  let played = 0;
  await simulate({ count: 1000 }, () => played++);
  expect(played).toBe(1000);
});

// A rare story, beyond the first thousand seeds. A change to the model or the client may give the seed another.
test('a frozen login keeps the attempt id that has since rotated its cookie', async () => {
  await expect(simulate({ seed: 2383, count: 1 })).resolves.toBeUndefined();
});

test('a seed tells the same story alone as after other seeds', async () => {
  const product = await loadProduct();
  const stories = new Map();
  for (const seed of [1, 2, 3, 4, 5, 6]) stories.set(seed, await runSchedule(product, seed));
  for (const seed of [6, 5, 4, 3, 2, 1]) expect(await runSchedule(product, seed)).toEqual(stories.get(seed));
  expect(stories.get(1)).not.toEqual(stories.get(3));
});

test.for([
  ['attempt-id', 'accidental logout'],
  ['version-check', '(session came back|accidental logout)'],
])(
  'without the %s a promise breaks, and the seed replays it',
  { timeout: TIMEOUT },
  async ([without, broken]) => {
    const report = await simulate({ without }).catch((error) => error.message);
    expect(report).toMatch(new RegExp(`^Seed \\d+: ${broken}:`));

    const seed = Number(/--seed (\d+)/.exec(report)[1]);
    await expect(simulate({ seed, count: 1, without })).rejects.toThrow(report);
    await expect(simulate({ seed, count: 1 })).resolves.toBeUndefined();
  },
);
