// Makes the script-tag files from what `tsc` wrote to dist/.
import commonjs from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { readFileSync, readdirSync } from 'node:fs';

const SPRITESHEET_LOADER = "import './spritesheet/init.mjs';";

/** Drops parts that Pixi imports on demand and the kit never asks for. */
const dropUnusedPixi = {
  name: 'drop-unused-pixi',
  transform(code, id) {
    if (!id.includes('pixi.js')) return undefined;
    // The kit reads sprite sheets itself, and these files have no `Assets`.
    if (code.includes(SPRITESHEET_LOADER)) return code.replace(SPRITESHEET_LOADER, '');
    const unused = /import\('[^']*\/(browserAll|webworkerAll|WebGPURenderer)\.mjs'\)/g;
    return unused.test(code) ? code.replace(unused, '({})') : undefined;
  },
};

/** The sentences on props and events are for the reference and for editors, which read the package. */
const dropDescriptions = {
  name: 'drop-descriptions',
  transform(code, id) {
    if (id.includes('node_modules')) return undefined;
    const sentence = /(?<=[{,]\s*)description:\s*('(?:[^'\\\n]|\\.)*'|"(?:[^"\\\n]|\\.)*"),?/g;
    return code.replace(sentence, '');
  },
};

/** The licences of what is bundled must travel with it. */
const bundledLicences = (fileName) => ({
  name: 'bundled-licences',
  generateBundle(_options, bundle) {
    const ids = Object.values(bundle).flatMap((chunk) =>
      Object.entries(chunk.modules ?? {}).flatMap(([id, { renderedLength }]) => (renderedLength ? [id] : [])),
    );
    const folders = ids.map((id) => /^\0?(.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+)/.exec(id)?.[1]);
    const notices = [...new Set(folders.filter(Boolean))].sort().map((folder) => {
      const { name, version, license } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
      const file = readdirSync(folder).find((entry) => /^licen[sc]e/i.test(entry));
      return `${name} ${version} (${license})\n\n${file ? readFileSync(`${folder}/${file}`, 'utf8') : ''}`;
    });
    this.emitFile({ type: 'asset', fileName, source: notices.join('\n\n---\n\n') });
  },
});

const kit = {
  input: { 'scene-player': 'dist/index.js' },
  preserveEntrySignatures: 'allow-extension',
  output: {
    dir: 'dist/cdn',
    chunkFileNames: 'chunks/[name]-[hash].js',
    banner: '/*! scene-player, MIT licence. Bundled libraries: LICENSES.txt */',
  },
  plugins: [
    dropUnusedPixi,
    dropDescriptions,
    nodeResolve({ browser: true, preferBuiltins: false }),
    commonjs(),
    terser({ format: { comments: /^! scene-player/ } }),
    bundledLicences('LICENSES.txt'),
  ],
  onwarn(warning, warn) {
    // Pixi has import cycles of its own.
    if (!(warning.code === 'CIRCULAR_DEPENDENCY' && warning.ids[0].includes('node_modules'))) warn(warning);
  },
};

const autoload = {
  input: 'dist/autoload.js',
  external: ['./index.js'],
  output: { file: 'dist/cdn/autoload.js', paths: () => './scene-player.js' },
  plugins: [terser()],
};

/** Built apart from the kit, with which it shares no module. Spine's terms ask for its notice in every copy. */
const spineLicence = readFileSync('node_modules/@esotericsoftware/spine-core/LICENSE', 'utf8');
const spine = {
  input: 'dist/spine.js',
  output: {
    file: 'dist/cdn/spine.js',
    banner: `/*! scene-player, MIT licence. This file also holds the Spine runtime, under these terms:\n\n${spineLicence}*/`,
  },
  plugins: [
    nodeResolve(),
    terser({ format: { comments: /^! scene-player/ } }),
    bundledLicences('spine.LICENSES.txt'),
  ],
  onwarn: kit.onwarn,
};

export default [kit, autoload, spine];
