import { expect } from 'vitest';
import {
  ALL_ACCEPTED,
  FILLING,
  replayedBodies,
  sendEveryKindOfBody,
  WHOLE_BODIES,
} from '../browser/harness/bodies.js';
import { inBothTransports, test } from './fixtures.js';

const ADA = { status: 200, user: 'ada' };

inBothTransports(() => {
  test('20 tabs that send 50 requests each as the token expires share one refresh', async ({
    open,
    server,
  }) => {
    const tabs = [await open('ada'), ...(await Promise.all(Array.from({ length: 19 }, () => open())))];
    const before = server.refreshes().length;
    server.expireTokens();
    await Promise.all(tabs.map((tab) => tab.setClockAhead(16 * 60_000)));

    const outcomes = await Promise.all(tabs.map((tab) => tab.fetchMany(50)));

    expect(outcomes.flat()).toEqual(Array(1000).fill(ADA));
    expect(server.refreshes().slice(before)).toHaveLength(1);
    expect(server.requests('/api/')).toHaveLength(1000);
  });

  for (const leg of ['request', 'reply'] as const) {
    test(`another tab takes over when the refreshing tab closes with the ${leg} under way`, async ({
      open,
      server,
    }) => {
      const refreshing = await open('ada');
      const waiting = await open();
      server.expireTokens();
      const refresh = server.hold(leg, '/auth/refresh');
      await refreshing.run(() => void auth.fetch('/api/notes'));
      await refresh.struck;
      const outcome = waiting.fetch('/api/waiting');
      await expect.poll(() => server.requests('/api/waiting')[0]?.status).toBe(401);

      await refreshing.close();

      expect(await outcome).toEqual(ADA);
      await refresh.release();
      server.expireTokens();
      expect(await waiting.fetch(), 'the next refresh works too').toEqual(ADA);
      expect(await waiting.shown()).toEqual(['loading', 'ada']);
    });
  }

  test('every tab follows a login, a change of user and a logout, with one event for each', async ({
    open,
  }) => {
    const tabs = [await open(), await open(), await open()] as const;
    async function expectEveryTab(who: string, outcome: object) {
      await expect.poll(() => Promise.all(tabs.map((tab) => tab.who()))).toEqual(Array(3).fill(who));
      expect(await Promise.all(tabs.map((tab) => tab.fetch()))).toEqual(Array(3).fill(outcome));
    }

    await tabs[0].login('ada');
    await expectEveryTab('ada', ADA);
    await tabs[1].login('bob');
    await expectEveryTab('bob', { status: 200, user: 'bob' });
    await tabs[2].logout();
    await expectEveryTab('anonymous', { status: 401 });

    for (const tab of tabs) {
      expect(await tab.shown()).toEqual(['loading', 'anonymous', 'ada', 'bob', 'anonymous']);
      const events = await tab.events('login', 'logout');
      expect(events.map((event) => event.type)).toEqual(['login', 'login', 'logout']);
    }
  });

  test('a session survives a lost refresh reply and a browser restart, with no grace window', async ({
    device,
    open,
    server,
  }) => {
    const repeated: boolean[] = [];
    server.auth.on('session.refreshed', (event) => repeated.push(event.repeated));
    const before = await open('ada');
    server.expireTokens();
    const outage = server.drop('reply', '/auth/refresh');
    expect(await before.fetch()).toHaveProperty('error');
    expect(await before.who()).toBe('ada');
    expect(repeated[0]).toBe(false);

    await device.restart();
    outage.end();
    repeated.length = 0;
    const after = await open();

    expect(await after.fetch()).toEqual(ADA);
    expect(repeated).toEqual([true]);
    expect(await after.shown()).toEqual(['loading', 'ada']);
    server.expireTokens();
    expect(await after.fetch(), 'the next refresh works too').toEqual(ADA);
  });

  test('a replayed body arrives whole, under its own content type', async ({ open, server }) => {
    const tab = await open('ada');
    server.expireTokens();
    // Until every first try has been refused, no request may get hold of the new token.
    const refresh = server.hold('request', '/auth/refresh');
    const statuses = tab.run(sendEveryKindOfBody, FILLING);
    await Promise.race([statuses, expect.poll(() => server.requests('/api/')).toHaveLength(7)]);
    await refresh.release();
    expect(await statuses).toEqual(ALL_ACCEPTED);
    expect(await replayedBodies(server)).toEqual(WHOLE_BODIES);
  });
});
