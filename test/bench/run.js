import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';

const cwd = import.meta.dirname;
const nameOf = (file) => file.split('.')[0];
const benches = readdirSync(cwd).filter((file) => /\.bench\.[jt]s$/.test(file));
const wanted = process.argv.slice(2).map((name) => name.toLowerCase());

const unknown = wanted.find((name) => !benches.map(nameOf).includes(name));
if (unknown) {
  console.error(`There is no benchmark "${unknown}". Choose from: ${benches.map(nameOf).join(', ')}.`);
  process.exit(2);
}

// A process each, so that none inherits another's heap or compiled code.
for (const file of benches) {
  if (wanted.length > 0 && !wanted.includes(nameOf(file))) continue;
  console.log(`\n${nameOf(file)}`);
  const flags = ['--expose-gc', ...(file.endsWith('.ts') ? ['--import=tsx'] : [])];
  if (spawnSync(process.execPath, [...flags, file], { cwd, stdio: 'inherit' }).status !== 0)
    process.exitCode = 1;
}
