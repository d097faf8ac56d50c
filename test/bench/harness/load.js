import { fork } from 'node:child_process';
import { once } from 'node:events';

/**
 * Returns a round of HTTP requests, sent by a process of its own so that the server's has only the server's work.
 * `refreshTokens` makes each lane POST its token and go on with the successor; without them the lanes GET.
 */
export function requesting(url, { lanes, headers = {}, refreshTokens }) {
  const sender = fork(new URL('sender.js', import.meta.url), { execArgv: [] });
  sender.on('exit', (code) => code && process.exit(code));
  sender.send({ url, lanes, headers, refreshTokens });
  sender.unref();
  sender.channel.unref();
  return async () => {
    sender.send('go');
    return (await once(sender, 'message'))[0];
  };
}
