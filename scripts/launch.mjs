// Every npm script starts here. It is plain JavaScript because it must run on Node 20,
// in order to find the newer Node that Astro needs.
import { spawn, spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { findNode } from './find-node.mjs';

const root = fileURLToPath(new URL('..', import.meta.url));

/** @type {(message: string) => never} */
const fail = (message) => {
  console.error(message);
  process.exit(1);
};

/** @type {(env: NodeJS.ProcessEnv) => void} */
const installIfStale = (env) => {
  const stampFile = join(root, 'node_modules', '.lockfile-hash');
  const lockfile = readFileSync(join(root, 'package-lock.json'));
  const stamp = createHash('sha256').update(lockfile).digest('hex');
  if (existsSync(stampFile) && readFileSync(stampFile, 'utf8') === stamp) return;
  console.log('Installing dependencies…');
  // The flags overrule an inherited NODE_ENV=production or --dry-run.
  const command = 'npm ci --include=dev --no-dry-run --no-audit --no-fund --loglevel=error';
  const { status } = spawnSync(command, { cwd: root, env, shell: true, stdio: 'inherit' });
  if (status !== 0) fail('The dependencies could not be installed; npm’s message is above.');
  writeFileSync(stampFile, stamp);
};

const node =
  findNode(join(root, '.cache')) ??
  fail(
    `Hidden Bit needs Node 22.23.4 or later to build and could not fetch it, so please install it (this is ${process.version}).`,
  );
const env = {
  ...process.env,
  PATH: [dirname(node), join(root, 'node_modules', '.bin'), process.env.PATH].join(delimiter),
  ASTRO_TELEMETRY_DISABLED: '1',
};
// For an install from git, npm has just installed everything. But under an early Node 20 it leaves
// out the bundler's binary.
const justInstalled =
  process.env.npm_command === 'install' &&
  spawnSync(node, ['--eval', "import('rolldown')"], { cwd: root }).status === 0;
if (!justInstalled) installIfStale(env);

const task = [join(root, 'scripts', 'tasks.ts'), ...process.argv.slice(2)];
const child = spawn(node, task, { cwd: root, env, stdio: 'inherit' });
for (const signal of /** @type {const} */ (['SIGINT', 'SIGTERM', 'SIGHUP'])) {
  process.on(signal, () => child.kill(signal));
}
child.on('exit', (status) => process.exit(status ?? 1));
