import { chromium } from '@playwright/test';
import { findQuickChromium } from '../../scripts/programs.js';
import { createDevice } from '../browser/harness/device.js';
import { startServer } from '../browser/harness/server.js';
import { calling, compare } from './harness/rounds.js';

const server = await startServer({});
const browser = await chromium.launch({ executablePath: findQuickChromium() });
try {
  const { page } = await createDevice(await browser.newContext(), server.origin, {}).signIn('ada');
  const token = await page.evaluate('auth.getAccessToken()');
  // Ten requests a call, so that the trip to the browser is a small part of it.
  const ten = (request) => () =>
    page.evaluate(`(async () => {
      for (let sent = 0; sent < 10; sent++) {
        if (!(await (await ${request}).json()).user) throw new Error('The request was refused.');
      }
    })()`);
  await compare('ten of auth.fetch with a live token, against bare fetch', {
    ours: calling(ten(`auth.fetch('/api/notes')`)),
    peer: calling(ten(`fetch('/api/notes', { headers: { authorization: 'Bearer ${token}' } })`)),
  });
} finally {
  await browser.close();
  await server.close();
}
