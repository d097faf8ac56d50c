import { sqliteStore } from '@staykey/server/sqlite';
import { createVerifier } from '@staykey/server/verify';
import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { serve } from '../loopback.fixture.js';
import { startGitHub } from '../social-providers.fixture.js';
import { bearer, ISSUER, loadSqlite, openServer, person, read, versions } from './server.fixture.js';
import { COOKIE, JKT, LAPTOP, OPTIONS, socialTrip } from './variants.fixture.js';

describe.each(versions)('variants of %s', (version) => {
  const held = JSON.parse(read(`${version}/variants-held.json`));
  let server: ReturnType<typeof openServer>;
  const refresh = (token: string, options = {}) =>
    server.auth.sessions.refresh(token, options).then(
      () => 'refreshed',
      ({ code }) => code,
    );

  beforeEach(() => {
    vi.useFakeTimers({ toFake: ['Date'], now: held.writtenAt });
    server = openServer(sqliteStore(loadSqlite(`${version}/variants.sql`)), held.social.hub, OPTIONS);
  });
  afterEach(async () => {
    await server.auth.close();
    vi.useRealTimers();
    vi.unstubAllGlobals();
  });

  test('the cookie of a lost reply is recovered by its attempt id, and by no other', async () => {
    vi.setSystemTime(held.writtenAt + 86_400_000);
    const retry = (attempt: string) =>
      server.call('/refresh', { attempt }, { ...COOKIE, cookie: held.lostReply.cookie });
    const { user, access_token } = await retry('lost');
    expect(user).toMatchObject({ email: 'ada@example.com', roles: ['admin'] });
    expect(await server.auth.verify(access_token)).toMatchObject({ sub: user.id });
    expect(await server.auth.sessions.list(user.id)).toMatchObject([{ remember: true }]);
    expect(await retry('another')).toMatchObject({ code: 'refresh_token_reused' });
  });

  test('sessions stay bound to their key, device, browser and network', async () => {
    expect(await refresh(held.boundToKey)).toBe('dpop_key_mismatch');
    expect(await refresh(held.boundToKey, { jkt: JKT })).toBe('refreshed');
    for (const change of [{ deviceId: 'phone' }, { userAgent: 'curl/8' }, { ip: '198.51.100.7' }]) {
      expect(await refresh(held.boundToLaptop, { ...LAPTOP, ...change })).toBe('binding_mismatch');
    }
    expect(await refresh(held.boundToLaptop, LAPTOP)).toBe('refreshed');
  });

  test('every kind of revocation holds, and a session outlives its voided tokens', async () => {
    for (const token of Object.values(held.revoked)) {
      await expect(server.auth.verify(token)).rejects.toMatchObject({ error: 'invalid_token' });
    }
    expect(await refresh(held.beforeCutoff)).toBe('session_revoked');
    const { accessToken } = await server.auth.sessions.refresh(held.demotedRefreshToken);
    expect(await server.auth.verify(accessToken)).toMatchObject({ sub: 'demoted' });
  });

  test("a verifier reads the old issuer's feed, and the issuer resumes from its cursor", async () => {
    const issuer = await serve(async () => Response.json(held.feed));
    onTestFinished(() => issuer.close());
    const { verify } = createVerifier({
      issuer: ISSUER,
      audience: 'api',
      keys: held.jwks,
      revocationsUrl: issuer.origin,
      whenStale: 'refuse',
    });
    expect(await verify(held.lostReply.accessToken)).toMatchObject({ email: 'ada@example.com' });
    for (const token of Object.values(held.revoked)) {
      await expect(verify(token)).rejects.toMatchObject({ code: 'token_revoked' });
    }
    expect(await server.call(`/revocations?cursor=${held.feed.cursor}`)).toMatchObject({ revocations: [] });
  });

  test('the waiting key signs when its time comes', async () => {
    vi.setSystemTime(held.writtenAt + 600_000);
    const { tokens } = server.auth;
    expect(tokens.decode(await tokens.sign({ sub: 'service' })).header.kid).toBe(held.nextKid);
  });

  test('the verification link and the single-purpose token work', async () => {
    expect(await server.call('/email/verify', { token: held.verifyToken })).toMatchObject({ status: 204 });
    expect(await server.auth.tokens.verify(held.invite, { purpose: 'invite' })).toMatchObject({ team: 7 });
  });

  test('a former password stays refused, and a disabled user disabled', async () => {
    const back = { current_password: held.changed.password, new_password: person('grace').password };
    const reply = await server.call('/password', back, bearer(held.changed.accessToken));
    expect(reply).toMatchObject({ code: 'password_reused' });
    expect(await server.call('/login', person('alan'))).toMatchObject({ code: 'account_disabled' });
  });

  test("a sealed ticket and verifier open, and give the provider's answer", async () => {
    expect(await server.call('/login', held.social.cancelled)).toMatchObject({ code: 'social_denied' });
  });

  test('a linked identity finds its user, whatever its email is now', async () => {
    const hub = await startGitHub();
    onTestFinished(() => hub.close());
    hub.emails[1].email = 'renamed@example.com';
    // A link names its provider's address, and that port was free only at the time of writing.
    const network = fetch;
    vi.stubGlobal('fetch', (url, init) => network(String(url).replace(held.social.hub, hub.origin), init));
    expect(await server.call('/login', await socialTrip(server))).toMatchObject({
      user: { id: held.social.sub },
    });
  });
});
