import { Session } from 'node:inspector/promises';

const ROUNDS = 6;
const LINES = 12;

/** The package, Staykey folder or module of Node's that a function belongs to. */
function ownerOf({ url, functionName }) {
  const [, dependency] = /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(url) ?? [];
  const [, ours] = /packages\/\w+\/dist\/([\w-]+)/.exec(url) ?? [];
  if (dependency || ours) return dependency ?? `staykey ${ours}`;
  if (url.startsWith('node:')) return `node ${/^node:(?:internal\/)?_?([a-z]+)/.exec(url)[1]}`;
  if (url) return 'the benchmark';
  // A native function has no file, and counts for its caller.
  return functionName.startsWith('(') ? functionName : undefined;
}

/** Prints where this process's main thread spends its time during a few rounds. */
export async function profile(round) {
  const session = new Session();
  session.connect();
  await session.post('Profiler.enable');
  await session.post('Profiler.start');
  for (let count = 0; count < ROUNDS; count++) await round();
  const { nodes, samples } = (await session.post('Profiler.stop')).profile;
  session.disconnect();

  const byId = new Map(nodes.map((node) => [node.id, node]));
  const hits = new Map();
  (function add({ callFrame, hitCount, children = [] }, caller) {
    const owner = ownerOf(callFrame) ?? caller;
    hits.set(owner, (hits.get(owner) ?? 0) + hitCount);
    for (const id of children) add(byId.get(id), owner);
  })(nodes[0]);

  for (const [owner, count] of [...hits].sort((a, b) => b[1] - a[1]).slice(0, LINES)) {
    console.log(`${((100 * count) / samples.length).toFixed(0).padStart(9)}%  ${owner}`);
  }
}
