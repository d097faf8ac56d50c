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

const app = express();
const { origin, close } = await listen(() => app);
const secret = randomBytes(32).toString('hex');
const issuer = `${origin}/auth`;

const auth = createAuth({ issuer, audience: 'api', secret, store: memoryStore() });
const { accessToken } = await auth.sessions.create({ sub: 'ada' });
const { keys } = await (await auth.handler(new Request(`${issuer}/.well-known/jwks.json`))).json();
const key = createPublicKey({ key: keys[0], format: 'jwk' });

const better = betterAuth({
  baseURL: origin,
  secret,
  database: memoryAdapter({ user: [], session: [], account: [], verification: [] }),
  emailAndPassword: { enabled: true },
  telemetry: { enabled: false },
});
const body = { name: 'Ada', email: 'ada@example.com', password: secret };
const signedUp = await better.api.signUpEmail({ body, asResponse: true });
const cookies = signedUp.headers.getSetCookie().map((line) => line.split(';')[0]);

const ok = (_, res) => res.json({ ok: true });
app.get('/open', ok);
app.get('/staykey', guard(auth), ok);
app.get('/express-jwt', expressjwt({ secret: key, algorithms: ['ES256'], issuer, audience: 'api' }), ok);
app.get('/better-auth', async (req, res) =>
  (await better.api.getSession({ headers: fromNodeHeaders(req.headers) }))
    ? ok(req, res)
    : res.sendStatus(401),
);

const call = (path, headers) => requesting(origin + path, { lanes: 16, headers });
const bearer = { authorization: `Bearer ${accessToken}` };
const ours = call('/staykey', bearer);
await compare('a guarded Express route, against express-jwt', { ours, peer: call('/express-jwt', bearer) });
await compare("a guarded Express route, against better-auth's session check", {
  ours,
  peer: call('/better-auth', { cookie: cookies.join('; ') }),
});
await compare('a guarded Express route, against an open one', { ours, peer: call('/open', bearer) });
close();
