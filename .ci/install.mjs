// Runs `npm ci` without building. The lock file names no registry, so npm would fetch the list of versions of
// every package only to learn where its file is, which is a third of its work. It gets a copy that says where.
import { execFileSync, spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';

const FOLDER = '.cache/install';

const installIn = (cwd) =>
  spawnSync('npm', ['ci', '--ignore-scripts', '--no-audit', '--no-fund'], { cwd, stdio: 'inherit' })
    .status === 0;

/** npm still checks each file by its hash. */
function lockWithAddresses() {
  const registry = execFileSync('npm', ['config', 'get', 'registry'], { encoding: 'utf8' }).replace(
    /\/?\s*$/,
    '',
  );
  const lock = JSON.parse(readFileSync('package-lock.json', 'utf8'));
  for (const [path, entry] of Object.entries(lock.packages)) {
    const name = entry.name ?? path.split('node_modules/').at(-1);
    if (entry.integrity)
      entry.resolved ??= `${registry}/${name}/-/${name.split('/').at(-1)}-${entry.version}.tgz`;
  }
  return JSON.stringify(lock);
}

mkdirSync(FOLDER, { recursive: true });
copyFileSync('package.json', `${FOLDER}/package.json`);
writeFileSync(`${FOLDER}/package-lock.json`, lockWithAddresses());
if (installIn(FOLDER)) {
  rmSync('node_modules', { recursive: true, force: true });
  renameSync(`${FOLDER}/node_modules`, 'node_modules');
} else {
  console.log(
    'The registry may keep its files at other addresses. Trying again with the lock file as it is.',
  );
  process.exitCode = installIn('.') ? 0 : 1;
}
rmSync(FOLDER, { recursive: true });
