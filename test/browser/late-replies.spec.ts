import { expect } from '@playwright/test';
import { expectEveryTab, expectLiveSession, inBothTransports, overtake, test } from './harness/fixtures.js';

inBothTransports(() => {
  for (const where of ['the same tab', 'another tab']) {
    // A late request is refused. A late reply is a success, and brings the old session's tokens and cookie.
    for (const leg of ['request', 'reply'] as const) {
      test(`a late refresh ${leg} does not undo a logout in ${where}`, async ({ device, server }) => {
        const refreshing = await device.signIn('ada');
        const acting = where === 'the same tab' ? refreshing : await device.open();
        const late = server.hold(leg, '/auth/refresh');

        await overtake(late, refreshing.refresh(), () => acting.logout());

        await expectEveryTab([refreshing, acting], 'anonymous');
        for (const tab of new Set([refreshing, acting])) {
          expect(await tab.fetch()).toEqual({ status: 401 });
          const shown = await tab.shown();
          expect(shown.slice(shown.indexOf('ada'))).toEqual(['ada', 'anonymous']);
          expect(await tab.events('logout')).toHaveLength(1);
          await tab.reload();
          expect(await tab.shown()).toEqual(['loading', 'anonymous']);
        }
        await expect.poll(() => server.auth.sessions.list('ada')).toEqual([]);
      });

      test(`a late refresh ${leg} does not undo a newer login in ${where}`, async ({ device, server }) => {
        const refreshing = await device.signIn('ada');
        const acting = where === 'the same tab' ? refreshing : await device.open();
        const late = server.hold(leg, '/auth/refresh');

        await overtake(late, refreshing.refresh(), () => acting.login('bob'));

        await expectEveryTab([refreshing, acting], 'bob');
        for (const tab of new Set([refreshing, acting])) {
          await expectLiveSession(server, tab, 'bob');
          const shown = await tab.shown();
          expect(shown.slice(shown.indexOf('ada'))).toEqual(['ada', 'bob']);
        }
        await refreshing.reload();
        await expectLiveSession(server, refreshing, 'bob');
      });
    }

    test(`a late logout reply does not undo a newer login in ${where}`, async ({ device, server }) => {
      const leaving = await device.signIn('ada');
      const acting = where === 'the same tab' ? leaving : await device.open();
      const late = server.hold('reply', '/auth/logout');

      await overtake(late, leaving.logout(), () => acting.login('bob'));

      await expectEveryTab([leaving, acting], 'bob');
      await expectLiveSession(server, leaving, 'bob');
    });
  }
});
