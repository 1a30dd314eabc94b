import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

const { packageManager } = JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8'));

/** Runs a program and ends this process if it fails. A `quiet` one shows its output only then. */
export function run(program, words, { quiet = false, cwd = root, env = process.env } = {}) {
  const { status, stdout, stderr, error } = spawnSync(program, words, {
    cwd,
    env,
    encoding: 'utf8',
    stdio: quiet ? ['ignore', 'pipe', 'pipe'] : 'inherit',
    // On Windows, npm and npx are batch files.
    shell: process.platform === 'win32' && program.startsWith('np'),
  });
  if (status === 0) return stdout;
  process.stderr.write(`${stdout ?? ''}${stderr ?? ''}${error?.message ?? ''}`);
  process.exit(status ?? 1);
}

/** The environment without the settings of an npm that called us, such as a global install's prefix. */
export function ownEnvironment() {
  const inherited =
    /^npm_config_(global|prefix|local_prefix|location|omit|include|install_links|dry_run|package_lock|json|loglevel|force)$/i;
  const kept = Object.entries(process.env).filter(([name]) => !inherited.test(name));
  return { ...Object.fromEntries(kept), TURBO_TELEMETRY_DISABLED: '1', ROOMMATCH_SETTING_UP: '1' };
}

/** The pinned pnpm, which a machine with only npm fetches on first use. */
export function pnpm(words, options = {}) {
  return run('npx', ['--yes', packageManager, ...words], { env: ownEnvironment(), ...options });
}

/** Installs the dependencies and builds the named workspace packages, with those that they need. */
export function setUp(...packages) {
  process.stderr.write('Setting up…\n');
  pnpm(['install', '--frozen-lockfile', '--prod=false', '--config.confirm-modules-purge=false'], {
    quiet: true,
  });
  pnpm(['exec', 'turbo', 'run', 'build', ...packages.map((name) => `--filter=@roommatch/${name}`)], {
    quiet: true,
  });
}
