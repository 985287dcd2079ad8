// The script-tag files of an earlier commit, built once in a folder outside the project.
import { execSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, readdirSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT } from '../../scripts/static-server.mjs';

const COMMIT = '86b7621';

export function releasedRoutes() {
  const home = join(tmpdir(), `scene-player-${COMMIT}`);
  const built = join(home, 'dist/cdn');
  if (!existsSync(join(built, 'diagram.js'))) {
    console.error(`Building ${COMMIT} in ${home}.`);
    mkdirSync(home, { recursive: true });
    execSync(`git archive ${COMMIT} | tar -x -C "${home}"`, { cwd: ROOT });
    execSync('npm ci --no-audit --no-fund', { cwd: home, stdio: ['ignore', 2, 2] });
  }
  const files = readdirSync(built, { recursive: true }).filter((name) =>
    statSync(join(built, name)).isFile(),
  );
  return Object.fromEntries(
    files.map((name) => [`/released/${name.replaceAll('\\', '/')}`, readFileSync(join(built, name))]),
  );
}
