// Makes the script-tag files from what `tsc` wrote to dist/.
import commonjs from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import { readFileSync } from 'node:fs';
import { classicScript } from './scripts/build/classic-script.mjs';
import { lazyModules } from './scripts/build/lazy-modules.mjs';
import { bundledLicences } from './scripts/build/licences.mjs';
import { shareWithChunks } from './scripts/build/share-with-chunks.mjs';
import { trimKit } from './scripts/build/trim-kit.mjs';
import { trimPixi } from './scripts/build/trim-pixi.mjs';

// `reduce_funcs` would make a closure at each call of a function that has one caller.
const minify = () =>
  terser({
    ecma: 2022,
    compress: { passes: 2, reduce_funcs: false },
    format: { comments: /^! scene-player/ },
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
    trimPixi(),
    trimKit,
    lazyModules,
    nodeResolve({ browser: true, preferBuiltins: false }),
    commonjs(),
    shareWithChunks('scene-player'),
    minify(),
    bundledLicences('LICENSES.txt'),
    classicScript('scene-player.classic.js', 'ScenePlayer'),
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
  plugins: [nodeResolve(), minify(), bundledLicences('spine.LICENSES.txt')],
  onwarn: kit.onwarn,
};

const router = { input: 'dist/router.js', output: { file: 'dist/cdn/router.js' }, plugins: [minify()] };

/** It takes the player, the text and Pixi from the kit's own file. */
const diagram = {
  input: 'dist/diagram.js',
  external: ['../../core.js', '../../components/text/index.js'],
  makeAbsoluteExternalsRelative: false,
  output: {
    dir: 'dist/cdn',
    chunkFileNames: 'chunks/[name]-[hash].js',
    paths: () => './scene-player.js',
    banner: '/*! scene-player, MIT licence. Bundled libraries: diagram.LICENSES.txt */',
  },
  plugins: [trimKit, nodeResolve(), minify(), bundledLicences('diagram.LICENSES.txt')],
};

export default [kit, autoload, spine, router, diagram];
