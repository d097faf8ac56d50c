import { createHash } from 'node:crypto';
import type { TestServer } from './server.js';

/** What `sendEveryKindOfBody` fills its bodies with. */
export const FILLING = { text: 'Grüße, 世界 & co', length: 200_000 };

/** Runs in the page. Resolves to each kind's status, or its error. */
export async function sendEveryKindOfBody({ text, length }: typeof FILLING) {
  const bytes = Uint8Array.from({ length }, (_, index) => index % 256);
  const form = new FormData();
  form.set('title', text);
  form.set('file', new File([bytes], 'scan.png', { type: 'image/png' }));
  const post = (kind: string, body: BodyInit, headers?: HeadersInit) =>
    auth.fetch(`/api/${kind}`, { method: 'POST', body, headers });
  const sent = {
    string: post('string', text),
    json: post('json', JSON.stringify({ text }), { 'Content-Type': 'application/json' }),
    form: post('form', form),
    blob: post('blob', new Blob([bytes], { type: 'image/png' })),
    params: post('params', new URLSearchParams({ text })),
    bytes: post('bytes', bytes),
    request: auth.fetch(
      new Request('/api/request', {
        method: 'PUT',
        body: text,
        headers: { 'Content-Type': 'text/markdown' },
      }),
    ),
  };
  const statuses = Object.entries(sent).map(async ([kind, reply]) => [
    kind,
    await reply.then(({ status }) => status, String),
  ]);
  return Object.fromEntries(await Promise.all(statuses));
}

const { text, length } = FILLING;
const BYTES = Uint8Array.from({ length }, (_, index) => index % 256);

/** Bodies are compared by hash, so that a failure does not print 200 kB. */
const hash = (body: string | Uint8Array) => createHash('sha256').update(body).digest('hex');
const arrival = (method: string, type: string | null, body: string | Uint8Array) => ({
  method,
  type,
  body: hash(body),
});

/** What `replayedBodies` finds if every body came whole. */
export const WHOLE_BODIES = {
  string: arrival('POST', 'text/plain;charset=UTF-8', text),
  json: arrival('POST', 'application/json', JSON.stringify({ text })),
  form: { title: text, name: 'scan.png', type: 'image/png', file: hash(BYTES) },
  blob: arrival('POST', 'image/png', BYTES),
  params: arrival(
    'POST',
    'application/x-www-form-urlencoded;charset=UTF-8',
    `${new URLSearchParams({ text })}`,
  ),
  bytes: arrival('POST', null, BYTES),
  request: arrival('PUT', 'text/markdown', text),
};

const KINDS = Object.keys(WHOLE_BODIES);

/** What `sendEveryKindOfBody` resolves to if all went well. */
export const ALL_ACCEPTED = Object.fromEntries(KINDS.map((kind) => [kind, 200]));

/** What the server got of each kind, on the try after the 401. */
export async function replayedBodies(server: TestServer) {
  const replays = KINDS.map(async (kind) => {
    const [first, replay] = server.requests(`/api/${kind}`);
    if (first?.status !== 401 || !replay) throw new Error(`The ${kind} body was not replayed.`);
    const type = replay.headers.get('Content-Type');
    const body = new Uint8Array(replay.body);
    return [kind, kind === 'form' ? await readForm(body, `${type}`) : arrival(replay.method, type, body)];
  });
  return Object.fromEntries(await Promise.all(replays));
}

/** Each browser draws its own boundary, so a form is compared by its fields. */
async function readForm(body: BodyInit, type: string) {
  const form = await new Response(body, { headers: { 'Content-Type': type } }).formData();
  const file = form.get('file') as File;
  const bytes = new Uint8Array(await file.arrayBuffer());
  return { title: form.get('title'), name: file.name, type: file.type, file: hash(bytes) };
}
