import assert from 'node:assert/strict';
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { it } from 'node:test';
import ts from 'typescript';
import { ROOT } from '../../scripts/static-server.mjs';
import { examplesIn } from '../support/docs.mjs';

const BUNDLER = { module: ts.ModuleKind.ESNext, moduleResolution: ts.ModuleResolutionKind.Bundler };
const NODE16 = { module: ts.ModuleKind.Node16, moduleResolution: ts.ModuleResolutionKind.Node16 };

const libraries = {};
const usage = (name) => readFileSync(join(ROOT, 'test/types', name), 'utf8');

/** Compiles texts as a user's modules, and fails on a problem in them or in the package's declarations. */
function compile(texts, resolution) {
  const sources = new Map(texts.map((text, i) => [join(ROOT, `usage-${i}.tsx`), text]));
  const options = {
    strict: true,
    noEmit: true,
    types: [],
    target: ts.ScriptTarget.ES2022,
    jsx: ts.JsxEmit.ReactJSX,
    ...resolution,
  };
  const host = ts.createCompilerHost(options);
  const { readFile, getSourceFile } = host;
  host.getSourceFile = (path, ...rest) => {
    if (!path.includes('/node_modules/')) return getSourceFile(path, ...rest);
    const key = `${options.moduleResolution} ${path}`;
    return (libraries[key] ??= getSourceFile(path, ...rest));
  };
  host.readFile = (path) => sources.get(join(path)) ?? readFile(path);
  const program = ts.createProgram([...sources.keys()], options, host);
  const files = program.getSourceFiles().filter(({ fileName }) => !fileName.includes('/node_modules/'));
  const problems = [
    ...program.getOptionsDiagnostics(),
    ...files.flatMap((file) => [
      ...program.getSyntacticDiagnostics(file),
      ...program.getSemanticDiagnostics(file),
    ]),
  ];
  assert.equal(ts.formatDiagnostics(problems, host), '');
  return files;
}

/** The `scene-` names that the source fires or gives a type. */
function eventsInSource() {
  const code = readdirSync(join(ROOT, 'src'), { recursive: true })
    .filter((file) => /(?<!\.test)\.ts$/.test(file))
    .map((file) => readFileSync(join(ROOT, 'src', file), 'utf8'))
    .join('\n');
  const fired =
    /(?<=\b(?:emit|fire|sceneEvent(?:<\w+>)?)\(\s*)'scene-[\w-]+'|'scene-[\w-]+'(?=: CustomEvent)/g;
  return [...new Set(code.match(fired))];
}

it('has types that derive from the components, for the DOM and for JSX, with no `any`', () => {
  const events = eventsInSource();
  assert.ok(events.length > 35);
  const listeners = events.map(
    (type) => `addEventListener(${type}, ({ detail }) => detail.name satisfies string | null);`,
  );
  const files = compile(
    [
      usage('dom.ts'),
      usage('react.tsx'),
      `import 'scene-player/spine'; import 'scene-player/router'; import 'scene-player/diagram'; import 'scene-player/lesson'; import 'scene-player/adapt'; import 'scene-player/lms'; import 'scene-player/timeline'; import 'scene-player/svg'; import 'scene-player/lottie'; import 'scene-player/math'; ${listeners.join('\n')}`,
      ...examplesIn('docs/editors.md', 'ts'),
      ...examplesIn('docs/editors.md', 'tsx'),
    ],
    BUNDLER,
  );
  const hasAny = (node) => node.kind === ts.SyntaxKind.AnyKeyword || ts.forEachChild(node, hasAny);
  assert.deepEqual(
    files.filter(hasAny).map(({ fileName }) => fileName),
    [],
  );
});

it('types only the imported tags with the core entry, under node16', () => {
  compile([usage('core.tsx')], NODE16);
});

it('gives the tags their types with the autoload entry', () => {
  compile([`import 'scene-player/autoload'; document.querySelector('scene-image')?.setSrc('a');`], NODE16);
});
