import { spawnSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { createAuth, memoryStore } from '@staykey/server';
import { createVerifier } from '@staykey/server/verify';
import { serve } from '../loopback.fixture.js';

const COUNT = Number(process.env.BENCH_COUNT ?? 1_000_000);

const { origin, close } = await serve((request) => auth.handler(request));
const options = { issuer: `${origin}/auth`, audience: 'api' };
const auth = createAuth({ ...options, secret: randomBytes(32).toString('hex'), store: memoryStore() });
const [, ...rest] = (await auth.tokens.sign({ sub: 'ada' })).split('.');

function unknownKids({ verify }) {
  return (count) => {
    const header = Buffer.from(JSON.stringify({ alg: 'ES256', typ: 'at+jwt', kid: `kid-${count}` }));
    return verify([header.toString('base64url'), ...rest].join('.')).catch((error) => {
      if (error.code !== 'token_key_unknown') throw error;
    });
  };
}

/** The work, and how much of it is under way at a time. */
const FLOODS = {
  'distinct tokens, each verified twice': [
    async (count) => {
      const token = await auth.tokens.sign({ sub: `user-${count}`, roles: ['editor'] });
      await auth.verify(token);
      await auth.verify(token);
    },
    64,
  ],
  'unknown kids at a verifier': [unknownKids(createVerifier(options)), 64],
  // These wait for a read of the keys, and ten of those are made in a second.
  'unknown kids at the issuer': [unknownKids(auth), 2000],
  'addresses, counted in the memory store': [
    (count) => {
      const ip = `10.${(count >> 16) & 255}.${(count >> 8) & 255}.${count & 255}`;
      return auth.limits.consume('bench', { ip, limit: 5, window: '1h' });
    },
    64,
  ],
};

function measure() {
  gc();
  const { heapUsed, external, rss } = process.memoryUsage();
  return { held: heapUsed + external, rss };
}

/** Prints the most that the process has grown, after a collection, at ten points on the way. */
async function flood(title) {
  const [work, lanes] = FLOODS[title];
  const points = [measure()];
  let next = 0;
  for (let tenth = 1; tenth <= 10; tenth++) {
    const lane = async () => {
      // Requests come from sockets, so timers and other I/O get their turn in between.
      while (next < (COUNT * tenth) / 10) await Promise.all([work(next++), nextTurn()]);
    };
    await Promise.all(Array.from({ length: lanes }, lane));
    points.push(measure());
  }
  const growth = (of) => Math.round((Math.max(...points.map((point) => point[of])) - points[0][of]) / 1e6);
  console.log(`${growth('held')} MB  ${COUNT} ${title} (resident: ${growth('rss')} MB)`);
}

const [, file, title] = process.argv;
if (title) await flood(title);
else {
  // A process each, since one that has grown has room to spare for the next.
  for (const name of Object.keys(FLOODS)) {
    const { status } = spawnSync(process.execPath, [...process.execArgv, file, name], { stdio: 'inherit' });
    if (status !== 0) process.exitCode = 1;
  }
}
close();
