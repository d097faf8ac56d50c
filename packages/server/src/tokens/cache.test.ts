import { expect, onTestFinished, test, vi } from 'vitest';
import { outcome, setUp, stopClock } from '../auth.fixture.js';

async function seenOnce() {
  const wait = stopClock();
  const { auth } = setUp();
  const { accessToken, session } = await auth.sessions.create({ sub: 'ada', claims: { roles: ['reader'] } });
  return { auth, wait, session, accessToken, claims: await auth.verify(accessToken) };
}

test('a token seen before costs no signature check, and one caller cannot spoil it for the next', async () => {
  const { auth, accessToken, claims } = await seenOnce();
  const checks = vi.spyOn(crypto.subtle, 'verify');
  onTestFinished(() => checks.mockRestore());
  claims.roles.push('admin');
  (await auth.verify(accessToken)).roles.push('admin');
  expect((await auth.verify(accessToken)).roles).toEqual(['reader']);
  expect(checks).not.toHaveBeenCalled();

  const forged = accessToken.replace(/[^.]+$/, 'A'.repeat(86));
  expect(await outcome(auth.verify(forged))).toBe('token_signature_invalid');
  expect(checks).toHaveBeenCalledTimes(1);
});

test.each([
  ['expiry', ({ wait }) => wait(900), /token_expired/],
  ['a revoked session', ({ auth, session }) => auth.sessions.revoke(session.id), /token_revoked/],
  ['a revoked token', ({ auth, accessToken }) => auth.tokens.revoke(accessToken), /token_revoked/],
  [
    'a retired key',
    async ({ auth }) => auth.keys.retire((await auth.keys.list())[0].kid),
    /token_(revoked|key_unknown)/,
  ],
])('%s defeats the cache', async (_, defeat, code) => {
  const seen = await seenOnce();
  await defeat(seen);
  expect(await outcome(seen.auth.verify(seen.accessToken))).toMatch(code);
});

test('a token that only ends like a known one is checked in full', async () => {
  const { auth, accessToken, claims } = await seenOnce();
  const [header, , signature] = accessToken.split('.');
  const payload = Buffer.from(JSON.stringify({ ...claims, sub: 'root' })).toString('base64url');
  expect(await outcome(auth.verify([header, payload, signature].join('.')))).toBe('token_signature_invalid');
  expect((await auth.verify(accessToken)).sub).toBe('ada');
});

test('a token with spaces around it gives the same claims every time', async () => {
  const { auth, accessToken, claims } = await seenOnce();
  for (let count = 0; count < 3; count++) expect(await auth.verify(` ${accessToken}\r\n`)).toEqual(claims);
});

test('the cache forgets a token once eight million characters of others have come', async () => {
  const { auth, accessToken } = await seenOnce();
  const sign = () => auth.tokens.sign({ sub: 'ada', filler: 'x'.repeat(4000) });
  for (let characters = 0; characters <= 8_000_000; ) {
    const tokens = await Promise.all(Array.from({ length: 50 }, sign));
    await Promise.all(tokens.map((token) => auth.verify(token)));
    characters += tokens.join('').length;
  }
  const checks = vi.spyOn(crypto.subtle, 'verify');
  onTestFinished(() => checks.mockRestore());
  await auth.verify(accessToken);
  expect(checks).toHaveBeenCalledTimes(1);
});
