import { connect } from 'node:net';
import { calling } from './rounds.js';

/** One kept-alive connection. Node's own HTTP client costs more than the servers that are measured. */
function connection({ port, host, pathname }, headers) {
  const socket = connect({ port, host: '127.0.0.1', noDelay: true }).setEncoding('latin1');
  const lines = Object.entries({ host, ...headers }).map(([name, value]) => `${name}: ${value}\r\n`);
  let received = '';
  let answer;

  socket.on('data', (chunk) => {
    received += chunk;
    const start = received.indexOf('\r\n\r\n') + 4;
    if (start < 4) return;
    const body = received.slice(start);
    if (body.length < Number(/^content-length: (\d+)/im.exec(received)[1])) return;
    if (!received.startsWith('HTTP/1.1 200')) throw new Error(`${pathname} answered:\n${received}`);
    received = '';
    answer(body);
  });

  return (method, body = '') =>
    new Promise((resolve) => {
      answer = resolve;
      socket.write(
        `${method} ${pathname} HTTP/1.1\r\n${lines.join('')}content-length: ${body.length}\r\n\r\n${body}`,
      );
    });
}

function roundOf({ url, lanes, headers, refreshTokens }) {
  const form = refreshTokens && { 'content-type': 'application/x-www-form-urlencoded' };
  const send = Array.from({ length: lanes }, () => connection(new URL(url), { ...headers, ...form }));
  if (!refreshTokens) return calling((lane) => send[lane]('GET'), lanes);
  return calling(async (lane) => {
    const sent = refreshTokens[lane];
    const body = await send[lane]('POST', `grant_type=refresh_token&client_id=app&refresh_token=${sent}`);
    refreshTokens[lane] = JSON.parse(body).refresh_token;
    if (refreshTokens[lane] === sent) throw new Error(`${url} did not rotate the token.`);
  }, lanes);
}

let round;
process.on('message', async (message) => {
  if (message === 'go') process.send(await round());
  else round = roundOf(message);
});
process.on('disconnect', () => process.exit());
