import { createPublicKey, randomBytes } from 'node:crypto';
import { createAuth, memoryStore } from '@staykey/server';
import { guard } from '@staykey/server/express';
import { betterAuth } from 'better-auth';
import { memoryAdapter } from 'better-auth/adapters/memory';
import { fromNodeHeaders } from 'better-auth/node';
import express from 'express';
import { expressjwt } from 'express-jwt';
import { listen } from '../loopback.fixture.js';
import { requesting } from './harness/load.js';
import { compare } from './harness/rounds.js';

const secret = randomBytes(32).toString('hex');
const issuer = 'https://example.com/auth';
const servers = [];

/** Serves one route behind `guards`, and returns a round of calling it. */
async function route(headers, ...guards) {
  const server = await listen(() => express().get('/', ...guards, (_, res) => res.json({ ok: true })));
  servers.push(server);
  return requesting(server.origin, { lanes: 16, headers });
}

const auth = createAuth({ issuer, audience: 'api', secret, store: memoryStore() });
const { accessToken } = await auth.sessions.create({ sub: 'ada' });
const bearer = { authorization: `Bearer ${accessToken}` };
const ours = await route(bearer, guard(auth));

const { keys } = await (await auth.handler(new Request(`${issuer}/.well-known/jwks.json`))).json();
const key = createPublicKey({ key: keys[0], format: 'jwk' });
const forms = { 'a parsed key': key, 'a PEM key': key.export({ type: 'spki', format: 'pem' }) };
for (const [form, secret] of Object.entries(forms)) {
  await compare(`a guarded Express route, against express-jwt with ${form}`, {
    ours,
    peer: await route(bearer, expressjwt({ secret, algorithms: ['ES256'], issuer, audience: 'api' })),
  });
}
await compare('a guarded Express route, against an open one', { ours, peer: await route(bearer) });

// Last, because its first call turns on Node's async hooks, which slow every promise in the process.
const better = betterAuth({
  baseURL: 'http://localhost',
  secret,
  database: memoryAdapter({ user: [], session: [], account: [], verification: [] }),
  emailAndPassword: { enabled: true },
  telemetry: { enabled: false },
});
const body = { name: 'Ada', email: 'ada@example.com', password: secret };
const signedUp = await better.api.signUpEmail({ body, asResponse: true });
const cookies = signedUp.headers.getSetCookie().map((line) => line.split(';')[0]);
await compare("a guarded Express route, against better-auth's session check", {
  ours,
  peer: await route({ cookie: cookies.join('; ') }, async (req, res, next) =>
    (await better.api.getSession({ headers: fromNodeHeaders(req.headers) })) ? next() : res.sendStatus(401),
  ),
});

for (const server of servers) server.close();
