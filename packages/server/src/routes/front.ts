import { loginProof } from '../dpop/session.js';
import type { FindAddress } from '../http/address.js';
import { withCors } from '../http/cors.js';
import { gateways, type SignInUser } from '../http/gateway.js';
import { fromRequest, pastProxies } from '../http/incoming.js';
import type { Incoming, Reply, Routes } from '../http/message.js';
import { toResponse } from '../http/reply.js';
import { answering, createRouter } from '../http/router.js';
import { carrierFor } from '../http/transport.js';
import type { RouteContext } from './context.js';
import { startSession } from './sign-in.js';

type Connection = { ip?: string | undefined };

export interface Front {
  handler(request: Request, connection?: Connection): Promise<Response>;
  signIn(request: Request, user: SignInUser<object>, connection?: Connection): Promise<Response>;
}

/** Where requests come in: as a `Request`, or from an adapter through the handler's gateway. */
export function createFront(context: RouteContext, routes: Routes, findAddress: FindAddress): Front {
  const { config, events, proofs } = context;
  const router = createRouter(routes, config, events);
  const serve = (incoming: Incoming): Promise<Reply> => router(pastProxies(incoming, findAddress));

  async function start(incoming: Incoming, user: SignInUser<object>): Promise<Reply> {
    const carrier = carrierFor(incoming, config);
    const proof = await loginProof(proofs, incoming);
    return startSession(context, pastProxies(incoming, findAddress), carrier, user, proof);
  }

  const handler: Front['handler'] = async (request, connection) =>
    toResponse(await serve(fromRequest(request, connection?.ip)));
  gateways.set(handler, {
    base: new URL(config.issuer).pathname.replace(/\/$/, ''),
    paths: Object.keys(routes),
    serve,
    signIn: (incoming, user) => answering(() => start(incoming, user), config.origins, events)(incoming),
  });

  return {
    handler,
    async signIn(request, user, connection) {
      const incoming = fromRequest(request, connection?.ip);
      return toResponse(withCors(await start(incoming, user), incoming, config.origins));
    },
  };
}
