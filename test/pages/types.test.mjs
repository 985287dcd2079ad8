import assert from 'node:assert/strict';
import { join } from 'node:path';
import { it } from 'node:test';
import ts from 'typescript';
import { ROOT } from '../../scripts/static-server.mjs';
import { examplesIn } from '../support/docs.mjs';

const USAGE = `
  import 'scene-player';
  const player = document.querySelector('scene-player')!;
  const image = document.querySelector('scene-image')!;
  const loaded: Promise<void> = image.setSrc('a.png');
  const width: number | undefined = image.width;
  const x: number = image.getPosition().x + player.width + player.getObject('a')!.x;
  image.scale = 2;
  image.imageSize = 'cover';
  player.append(image);
  player.addEventListener('scene-error', (event) => event.detail.code === 'asset');
  image.addEventListener('click', (event) => event.sceneObject?.setPosition(1, 2));
  // @ts-expect-error A wrong keyword.
  image.imageSize = 'huge';
  // @ts-expect-error A wrong type.
  image.x = true;
  // @ts-expect-error Another component's method.
  document.createElement('scene-rect').setSrc('a.png');
`;

it('has types that derive from the components', () => {
  const sources = new Map(
    [USAGE, ...examplesIn('docs/components.md', 'ts')].map((text, i) => [join(ROOT, `usage-${i}.ts`), text]),
  );
  const options = {
    strict: true,
    skipLibCheck: true,
    noEmit: true,
    types: [],
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
  };
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (path) => sources.get(join(path)) ?? readFile(path);
  const problems = ts.getPreEmitDiagnostics(ts.createProgram([...sources.keys()], options, host));
  assert.equal(ts.formatDiagnostics(problems, host), '');
});
