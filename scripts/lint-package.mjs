// Packs the built package, without building it again, and checks its entries and their types.
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROOT } from './static-server.mjs';

const manifest = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
const components = readdirSync(join(ROOT, 'src/components'))
  .filter((folder) => existsSync(join(ROOT, 'src/components', folder, 'component.ts')))
  .map((folder) => `./components/${folder}`);

const copy = mkdtempSync(join(tmpdir(), 'scene-player-'));
const run = (tool, ...args) =>
  execFileSync(join(ROOT, 'node_modules/.bin', tool), args, { cwd: ROOT, stdio: 'inherit' });
try {
  // Some versions of npm run `prepare` in spite of --ignore-scripts, so a copy without scripts is packed.
  for (const path of manifest.files) cpSync(join(ROOT, path), join(copy, path), { recursive: true });
  writeFileSync(join(copy, 'package.json'), JSON.stringify({ ...manifest, scripts: {} }));
  const packed = join(
    copy,
    execFileSync('npm', ['pack', '--silent'], { cwd: copy, encoding: 'utf8' }).trim(),
  );
  run('publint', packed, '--strict');
  // One pattern exports all components, so one of them shows whether it resolves. The rest only need their files.
  const missing = components
    .flatMap((entry) => ['js', 'd.ts'].map((type) => `dist/${entry}/index.${type}`))
    .find((file) => !existsSync(join(copy, file)));
  if (missing) throw new Error(`The package lacks ${missing}.`);
  run(
    'attw',
    packed,
    '--profile',
    'esm-only',
    '--no-definitely-typed',
    '--format',
    'table-flipped',
    // One of each shape, since it takes seconds for each. The tests of types compile them all.
    '--entrypoints',
    ...['.', './export', './react', './vue', './svelte', components[0]],
  );
} finally {
  rmSync(copy, { recursive: true });
}
