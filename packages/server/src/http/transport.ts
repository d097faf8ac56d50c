import { parse, serialize } from 'cookie';
import type { CookieConfig } from '../config/cookie.js';
import { AuthError } from '../errors.js';
import type { Issued } from '../sessions/issue.js';
import type { Transport } from '../sessions/session.js';
import { type RequestLike, readHeader } from '../tokens/bearer.js';
import { toUser } from '../tokens/claims.js';
import { MAX_TOKEN_LENGTH } from '../tokens/decode.js';
import { checkOrigin } from './cors.js';
import { textField } from './fields.js';
import type { Fields, Incoming, Reply } from './message.js';

/** Moves the refresh token in and out of one request, in the transport that it asked for. */
export interface Carrier {
  transport: Transport;
  /** The refresh token that came with the request; `undefined` only if there is no cookie. */
  token(fields: Fields): string | undefined;
  signedIn(issued: Issued, status?: number): Reply;
  signedOut(): Reply;
}

export function carrierFor(incoming: Incoming, config: { origins: string[]; cookie: CookieConfig }): Carrier {
  const transport = readHeader(incoming, 'staykey-transport')?.trim().toLowerCase() ?? 'body';
  if (transport === 'body') return bodyCarrier;
  if (transport !== 'cookie') {
    throw new AuthError('invalid_request', 'The Staykey-Transport header must be "cookie" or "body".');
  }
  checkOrigin(incoming, config.origins);
  return cookieCarrier(incoming, config.cookie);
}

const bodyCarrier: Carrier = {
  transport: 'body',
  token(fields) {
    const token = textField(fields, 'refresh_token');
    if (token.length <= MAX_TOKEN_LENGTH) return token;
    throw new AuthError(
      'invalid_request',
      `refresh_token is over the limit of ${MAX_TOKEN_LENGTH} characters.`,
    );
  },
  signedIn: (issued, status = 200) => ({
    status,
    body: { ...tokenBody(issued), refresh_token: issued.tokens.refreshToken },
  }),
  signedOut: () => ({ status: 204 }),
};

function cookieCarrier(incoming: Incoming, config: CookieConfig): Carrier {
  const { name: _, ...attributes } = config;
  const name = cookieName(config, readHeader(incoming, 'staykey-name'));
  const set = (value: string, maxAge: number | undefined): Reply['headers'] => [
    ['set-cookie', serialize(name, value, { ...attributes, httpOnly: true, maxAge })],
  ];
  return {
    transport: 'cookie',
    token: () => readCookie(incoming, name),
    signedIn(issued, status = 200) {
      const { session, refreshToken } = issued.tokens;
      // Not the idle expiry: a rotation whose reply is lost extends that without the cookie hearing of it.
      const maxAge = session.remember ? Math.ceil((issued.latestExpiry - Date.now()) / 1000) : undefined;
      return { status, headers: set(refreshToken, maxAge), body: tokenBody(issued) };
    },
    signedOut: () => ({ status: 204, headers: set('', 0) }),
  };
}

export function readCookie(request: RequestLike, name: string): string | undefined {
  return parse(readHeader(request, 'cookie') ?? '')[name] || undefined;
}

/** Each named client on an origin has a cookie of its own. */
export function cookieName({ name }: CookieConfig, client: string | undefined): string {
  if (client === undefined) return name;
  if (/^[\w-]{1,32}$/.test(client)) return `${name}-${client}`;
  throw new AuthError('invalid_request', 'Staykey-Name takes 1 to 32 letters, digits, "_" and "-".');
}

function tokenBody({ tokens, claims }: Issued): Fields {
  return {
    access_token: tokens.accessToken,
    token_type: tokens.session.jkt ? 'DPoP' : 'Bearer',
    expires_in: tokens.expiresIn,
    user: toUser(tokens.session.sub, claims),
  };
}
