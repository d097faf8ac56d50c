import { generateKeyPairSync, randomBytes } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createAuth } from '@staykey/server';
import { toNodeHandler } from '@staykey/server/node';
import { sqliteStore } from '@staykey/server/sqlite';
import Provider from 'oidc-provider';
import { listen } from '../loopback.fixture.js';
import { requesting } from './harness/load.js';
import { compare } from './harness/rounds.js';

const lanes = 32;
const folder = mkdtempSync(join(tmpdir(), 'staykey-bench-'));
const store = sqliteStore(join(folder, 'auth.db'));
const secret = randomBytes(32).toString('hex');

/** Starts a session for each lane, and returns a round of rotating them. */
async function rotating(url, signIn) {
  const refreshTokens = await Promise.all(Array.from({ length: lanes }, (_, lane) => signIn(`user-${lane}`)));
  return requesting(url, { lanes, refreshTokens });
}

let auth: ReturnType<typeof createAuth>;
const ours = await listen((origin) => {
  auth = createAuth({ issuer: `${origin}/auth`, audience: 'api', secret, store, rateLimit: false });
  return toNodeHandler(auth);
});

const resource = 'https://api.example.com';
let provider: Provider;
const theirs = await listen((origin) => {
  const { privateKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' });
  provider = new Provider(origin, {
    jwks: { keys: [privateKey.export({ format: 'jwk' })] },
    clients: [
      {
        client_id: 'app',
        token_endpoint_auth_method: 'none',
        id_token_signed_response_alg: 'ES256',
        grant_types: ['authorization_code', 'refresh_token'],
        redirect_uris: [resource],
      },
    ],
    rotateRefreshToken: true,
    features: {
      resourceIndicators: {
        getResourceServerInfo: () => ({
          scope: 'api',
          accessTokenFormat: 'jwt',
          jwt: { sign: { alg: 'ES256' } },
        }),
      },
    },
  });
  return provider.callback();
});

await compare('refresh over HTTP on SQLite, against oidc-provider in memory', {
  ours: await rotating(
    `${ours.origin}/auth/refresh`,
    async (sub) => (await auth.sessions.create({ sub })).refreshToken,
  ),
  peer: await rotating(`${theirs.origin}/token`, async (accountId) => {
    const grant = new provider.Grant({ accountId, clientId: 'app' });
    grant.addResourceScope(resource, 'api');
    const [grantId, client] = [await grant.save(), await provider.Client.find('app')];
    return new provider.RefreshToken({ accountId, client, grantId, resource, scope: 'api' }).save();
  }),
});

await Promise.all([ours.close(), theirs.close(), store.close()]);
rmSync(folder, { recursive: true });
