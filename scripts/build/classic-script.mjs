import { posix } from 'node:path';

// Minified names are short, so these cannot clash with one.
const [LOAD, LOAD_LATER] = ['$loadModule', '$importModule'];

function* walk(root) {
  for (const stack = [root]; stack.length;) {
    const node = stack.pop();
    yield node;
    for (const child of Object.values(node)) if (child && typeof child === 'object') stack.push(child);
  }
}

/** Rewrites a finished module as a function that returns its exports. Throws on what has no such form. */
function toFunction({ fileName, code }, bundle, parse) {
  const refuse = ({ start }) => {
    throw new Error(`A classic script cannot hold this, in ${fileName}: ${code.slice(start, start + 80)}`);
  };
  const key = ({ name, value }) => JSON.stringify(name ?? value);
  const target = (node) => {
    // The minifier writes text between backticks.
    const { value, quasis } = node.source;
    const path = quasis?.length === 1 ? quasis[0].value.cooked : value;
    const name = posix.join(posix.dirname(fileName), String(path));
    return bundle[name] ? JSON.stringify(name) : refuse(node);
  };

  function replacementFor(node) {
    switch (node.type) {
      case 'ImportExpression':
        return `${LOAD_LATER}(${target(node)})`;
      case 'ImportDeclaration': {
        const names = node.specifiers.map((it) => `${key(it.imported ?? refuse(node))}:${it.local.name}`);
        return `const{${names}}=${LOAD}(${target(node)});`;
      }
      case 'ExportNamedDeclaration':
        if (node.declaration || node.source) refuse(node);
        exports.push(...node.specifiers.map((it) => `get ${key(it.exported)}(){return ${it.local.name}}`));
        return ';';
      case 'MetaProperty':
        return node.meta.name === 'import' ? refuse(node) : undefined;
      case 'ExportAllDeclaration':
      case 'ExportDefaultDeclaration':
        return refuse(node);
    }
  }

  const exports = [];
  const edits = [];
  for (const node of walk(parse(code))) {
    const text = replacementFor(node);
    if (text) edits.push({ start: node.start, end: node.end, text });
  }
  const body = edits
    .sort((a, b) => b.start - a.start)
    .reduce((rest, { start, end, text }) => rest.slice(0, start) + text + rest.slice(end), code);
  return `()=>{${body}\nreturn Object.freeze({${exports}})}`;
}

/**
 * Packs the finished entry and all its chunks into one classic script, so that nothing is compiled
 * or minified twice. A chunk still runs only when it is first asked for.
 */
export const classicScript = (fileName, globalName) => ({
  name: 'classic-script',
  generateBundle(_options, bundle) {
    const chunks = Object.values(bundle).filter(({ type }) => type === 'chunk');
    const entry = chunks.find(({ isEntry }) => isEntry);
    const modules = chunks.map(
      (chunk) => `${JSON.stringify(chunk.fileName)}:${toFunction(chunk, bundle, (code) => this.parse(code))}`,
    );
    // Without the byte order mark, a classic script is read in the encoding of its page.
    const source = `\uFEFF(()=>{"use strict";
if(globalThis.${globalName}?.ScenePlayerElement)return;
const $loaded={},${LOAD}=name=>$loaded[name]??=$modules[name](),
${LOAD_LATER}=name=>Promise.resolve(name).then(${LOAD}),
$modules={${modules.join(',\n')}};
globalThis.${globalName}=${LOAD}(${JSON.stringify(entry.fileName)})})();
`;
    // Fails on a top-level await.
    this.parse(source);
    this.emitFile({ type: 'asset', fileName, source });
  },
});
