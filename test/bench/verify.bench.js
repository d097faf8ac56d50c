import { createPublicKey, randomBytes, randomUUID } from 'node:crypto';
import { createAuth, memoryStore } from '@staykey/server';
import { createVerifier } from 'fast-jwt';
import { importSPKI, jwtVerify } from 'jose';
import { calling, compare } from './harness/rounds.js';

const issuer = 'https://example.com/auth';

const secret = randomBytes(32).toString('hex');
const server = (store) => createAuth({ issuer, audience: 'api', secret, store });

const store = memoryStore();
const auth = server(store);
const { keys } = await (await auth.handler(new Request(`${issuer}/.well-known/jwks.json`))).json();
const pem = createPublicKey({ key: keys[0], format: 'jwk' }).export({ type: 'spki', format: 'pem' });
const { accessToken } = await auth.sessions.create({ sub: 'ada', claims: { roles: ['editor'] } });
const fastJwt = createVerifier({ key: pem, cache: true, allowedIss: issuer, allowedAud: 'api' });
await compare('a token seen before, against fast-jwt with its cache', {
  ours: calling(() => auth.verify(accessToken)),
  peer: calling(() => fastJwt(accessToken)),
});

// Over twice what the cache holds, and each side goes through them all in order, so none is ever found there.
const tokens = await Promise.all(Array.from({ length: 50_000 }, () => auth.tokens.sign({ sub: 'ada' })));
function inTurn(verify, list, lanes) {
  let next = 0;
  return calling(() => verify(list[next++ % list.length]), lanes);
}
const key = await importSPKI(pem, 'ES256');
await compare('a new ES256 token, 64 at a time, against bare jose', {
  ours: inTurn(auth.verify, tokens, 64),
  peer: inTurn((token) => jwtVerify(token, key, { issuer, audience: 'api' }), tokens, 64),
});

const log = memoryStore();
const expiresAt = Date.now() + 3_600_000;
for (let count = 0; count < 100_000; count++) await log.appendRevocation({ id: randomUUID(), expiresAt });
const sessions = await Promise.all(Array.from({ length: 1000 }, () => auth.sessions.create({ sub: 'ada' })));
const live = sessions.map((session) => session.accessToken);
await compare('1,000 tokens seen before, with 100,000 revocations against none', {
  ours: inTurn(server({ ...store, readRevocations: log.readRevocations }).verify, live),
  peer: inTurn(server(store).verify, live),
});
