// Writes MathJax to dist/tex, which the source imports as `#tex`. Its packages are 100 MB, so users do not
// install them. Most of it is the outlines of letters, which go to files that load as a formula needs them.
import { build } from 'esbuild';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { ROOT } from '../static-server.mjs';

const FOLDER = join(ROOT, 'dist/tex');
const FONT = join(ROOT, 'node_modules/@mathjax/mathjax-tex-font');
/** Not `html`, `require` or `autoload`: a formula must reach no URL and no part of the page. */
const PACKAGES = {
  base: 'Base',
  ams: 'Ams',
  boldsymbol: 'Boldsymbol',
  braket: 'Braket',
  cancel: 'Cancel',
  color: 'Color',
  configmacros: 'ConfigMacros',
  enclose: 'Enclose',
  gensymb: 'Gensymb',
  mathtools: 'Mathtools',
  mhchem: 'Mhchem',
  newcommand: 'Newcommand',
  textmacros: 'TextMacros',
  verb: 'Verb',
};
/** What the formulas of a school book are made of. One file holds all of these. */
const USUAL = {
  normal:
    /[ -~\u00b0\u00b1\u00d7\u00f7\u0391-\u03a9\u2026\u2032\u2192\u2211-\u2212\u221a\u221e\u2248\u2260\u2264\u2265\u22c5\u{1d434}-\u{1d467}\u210e\u{1d6fc}-\u{1d714}]/u,
  smallop: /[()[\]\u221a\u2211\u222b]/,
  largeop: /[()[\]\u221a\u2211\u222b]/,
  size3: /[()[\]\u221a]/,
};

/** Chemistry's arrows and bonds are private letters of another font. Screen readers know these plain ones too. */
const CHEMISTRY = {
  408: '⇌',
  409: '⇌',
  '40a': '⇌',
  410: '┄',
  411: '=',
  412: '≡',
  413: '≡',
  428: '⟵',
  429: '⟶',
  '42a': '⟷',
  '42b': '⇄',
  '42c': '←',
  '42d': '→',
  '42e': '↔',
};
const withPlainArrows = (code) =>
  code
    .replace(", mathvariant: '-mhchem'", '')
    .replace(
      /(0x|\\u)e(4\w\w)/gi,
      (_, start, key) => start + CHEMISTRY[key.toLowerCase()].charCodeAt(0).toString(16).padStart(4, '0'),
    );

export const hasTex = () => existsSync(join(FOLDER, 'index.js'));

export async function writeTex() {
  const groups = new Map();
  /** Leaves `#group/index` in place of each outline. */
  const takeOutlines = (path) => {
    const variant = basename(path, '.js');
    return readFileSync(path, 'utf8').replace(
      /^( +(0x\w+): .* p: ')([^']+)'/gm,
      (_, start, code, outline) => {
        const name = USUAL[variant]?.test(String.fromCodePoint(code))
          ? 'usual'
          : `${variant}-${variant === 'normal' ? code >> 7 : 0}`;
        if (!groups.has(name)) groups.set(name, []);
        return `${start}#${name}/${groups.get(name).push(outline) - 1}'`;
      },
    );
  };
  const from = (path) => `'@mathjax/src/js/${path}.js'`;
  const { outputFiles } = await build({
    stdin: {
      resolveDir: ROOT,
      contents: `export { TeX } from ${from('input/tex')};
        export { SVG } from ${from('output/svg')};
        export { liteAdaptor } from ${from('adaptors/liteAdaptor')};
        export { HTMLDocument } from ${from('handlers/html/HTMLDocument')};
        export const packages = ${JSON.stringify(Object.keys(PACKAGES))};
        ${Object.entries(PACKAGES)
          .map(([folder, name]) => `import ${from(`input/tex/${folder}/${name}Configuration`)};`)
          .join('\n')}`,
    },
    plugins: [
      {
        name: 'font',
        setup({ onResolve, onLoad }) {
          onResolve({ filter: /^#default-font/ }, () => ({ path: join(FONT, 'mjs/svg/default.js') }));
          onLoad({ filter: /MhchemConfiguration/ }, ({ path }) => ({
            contents: withPlainArrows(readFileSync(path, 'utf8')),
          }));
          onLoad({ filter: /tex-font[\\/]mjs[\\/]svg[\\/]/ }, ({ path }) => ({
            contents: takeOutlines(path),
          }));
        },
      },
    ],
    bundle: true,
    format: 'esm',
    target: 'es2022',
    minify: true,
    write: false,
  });
  mkdirSync(FOLDER, { recursive: true });
  const names = [...groups.keys()].sort();
  for (const name of names)
    writeFileSync(join(FOLDER, `tex-${name}.js`), `export default ${JSON.stringify(groups.get(name))};\n`);
  const loaders = names.map((name) => `'${name}': () => import('./tex-${name}.js')`);
  writeFileSync(join(FOLDER, 'index.js'), `${outputFiles[0].text}export const outlines = { ${loaders} };\n`);
  const notices = ['@mathjax/src', '@mathjax/mathjax-tex-font', 'mhchemparser'].map((name) => {
    const { version, license } = JSON.parse(readFileSync(join(ROOT, 'node_modules', name, 'package.json')));
    return `${name} ${version} (${license})`;
  });
  const licence = readFileSync(join(ROOT, 'node_modules/@mathjax/src/LICENSE'), 'utf8');
  writeFileSync(join(FOLDER, 'LICENSES.txt'), `${notices.join('\n')}\n\n${licence}`);
}

if (process.argv[1] === import.meta.filename) await writeTex();
