import { expect } from '@playwright/test';
import type { Tab } from './harness/device.js';
import { expectEveryTab, expectLiveSession, overtake } from './harness/fixtures.js';
import { test } from './hosts.fixture.js';

const LAN = 'http://nas.test';
// Names under .localhost are secure contexts without TLS, and each `name.localhost` is a site of its own.
const APP = 'http://app.shop.localhost';
const SAME_SITE = { issuer: 'http://auth.shop.localhost/auth', origins: [APP] };
const OTHER_SITE = { issuer: 'http://auth.vendor.localhost/auth', origins: [APP] };

for (const transport of ['cookie', 'body'] as const) {
  test.describe(`${transport} transport on plain http`, () => {
    test.use({
      transport,
      pageOrigin: LAN,
      serverOptions: { issuer: `${LAN}/auth`, cookie: { secure: false } },
    });

    test('tabs stay signed in with no Web Locks, crypto.subtle or randomUUID', async ({ device, server }) => {
      const first = await device.signIn('ada');
      const tabs = [first, ...(await device.openMany(2))];
      const missing = await first.page.evaluate(() => [navigator.locks, crypto.subtle, crypto.randomUUID]);
      expect(missing).toEqual([undefined, undefined, undefined]);

      for (let round = 0; round < 3; round++) {
        server.expireTokens();
        const outcomes = await Promise.all(tabs.map((tab, index) => tab.fetch(`/api/${index}`)));
        expect(outcomes).toEqual(Array(3).fill({ status: 200, user: 'ada' }));
      }
      await first.reload();
      await expectLiveSession(server, first, 'ada');
      for (const tab of tabs) expect(await tab.events('logout')).toEqual([]);

      await first.logout();
      await expectEveryTab(tabs, 'anonymous');
      expect(await server.auth.sessions.list('ada')).toEqual([]);
    });
  });

  test.describe(`${transport} transport with the issuer on another origin of the site`, () => {
    test.use({ transport, pageOrigin: APP, serverOptions: SAME_SITE });

    test('a late refresh does not undo a logout', async ({ device, server }) => {
      const [refreshing, acting] = [await device.open(), await device.open()];
      for (const leg of ['request', 'reply'] as const) {
        await refreshing.login('ada');
        await expectEveryTab([acting], 'ada');
        const late = server.hold(leg, '/auth/refresh');

        await overtake(late, refreshing.refresh(), () => acting.logout());

        await expectEveryTab([refreshing, acting], 'anonymous');
        await refreshing.reload();
        expect(await refreshing.shown(), leg).toEqual(['loading', 'anonymous']);
        await expect.poll(() => server.auth.sessions.list('ada')).toEqual([]);
      }
    });

    test('a late refresh does not undo a newer login', async ({ device, server }) => {
      const [refreshing, acting] = [await device.open(), await device.open()];
      for (const leg of ['request', 'reply'] as const) {
        await test.step(`a late ${leg}`, async () => {
          await refreshing.login('ada');
          const late = server.hold(leg, '/auth/refresh');

          await overtake(late, refreshing.refresh(), () => acting.login('bob'));

          await expectEveryTab([refreshing, acting], 'bob');
          await refreshing.reload();
          await expectLiveSession(server, refreshing, 'bob');
        });
      }
    });
  });
}

for (const [setUp, pageOrigin, serverOptions] of [
  ['the issuer is on another site', APP, OTHER_SITE],
  ['a Secure cookie meets plain http', LAN, { issuer: `${LAN}/auth` }],
] as const) {
  test.describe(`when ${setUp}`, () => {
    test.use({ pageOrigin, serverOptions });

    test('a login names the dropped cookie and a cure that works', async ({ device, server }) => {
      const tab = await device.open();

      const error = await failedLogin(tab);

      expect(server.requests('/auth/login')).toMatchObject([{ status: 200 }]);
      expect(error).toMatchObject({ code: 'cookie_blocked', retryable: false });
      expect(error?.message).toMatch(/cookie.*https.*'body'/s);
      expect(await tab.shown()).toEqual(['loading', 'anonymous']);
      await tab.close();

      const cured = await device.signIn('ada', { transport: 'body' });
      await cured.reload();
      await expectLiveSession(server, cured, 'ada');
    });
  });
}

function failedLogin(tab: Tab) {
  return tab.page.evaluate(() =>
    auth.login({ username: 'ada' }).then(
      () => undefined,
      ({ code, message, retryable }) => ({ code, message, retryable }),
    ),
  );
}
