import { expect, onTestFinished, test, vi } from 'vitest';
import { createWorld, elapse } from '../../packages/client/src/world.fixture.js';

const MINUTE = 60_000;

// A login waits for the lock. The reply to a logout sent without it could come later, and clear the new cookie.
test("a cookie's logout is tried once without the lock, and retried only with it", async () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const world = createWorld({ cookie: true });
  const lock = vi.fn(async () => () => {});
  const logout = vi.fn().mockRejectedValueOnce(new TypeError('Failed to fetch'));
  const auth = world.open({ lock }, { backend: { refresh: world.refresh, logout } });
  await elapse(auth.setTokens(world.issue('ada')));

  lock.mockResolvedValue(undefined);
  await elapse(auth.logout());
  await vi.advanceTimersByTimeAsync(MINUTE);
  expect(logout).toHaveBeenCalledTimes(1);

  lock.mockResolvedValue(() => {});
  await vi.advanceTimersByTimeAsync(MINUTE);
  expect(logout).toHaveBeenCalledTimes(2);
  expect(world.stored).toMatchObject({ logouts: [] });
});
