const DESCRIPTION = /(?<=[{,]\s*)description:\s*('(?:[^'\\\n]|\\.)*'|"(?:[^"\\\n]|\\.)*"),?/g;
const EVENTS = /(?<=^export const (events|description) = )[^]*?(?=;$)/gm;
const TEMPLATE = /(?<=\bcss ?`)[^`]*(?=`)/g;

const minifyCss = (css) =>
  css
    .replace(/\/\*[^]*?\*\//g, '')
    .replace(/\s+/g, ' ')
    .replace(/ ?([{};]) ?/g, '$1');

/** Drops the layout of style sheets, and the sentences for editors, which read the package. */
export const trimKit = {
  name: 'trim-kit',
  transform(code, id) {
    if (id.includes('node_modules')) return undefined;
    return code.replace(DESCRIPTION, '').replace(EVENTS, 'undefined').replace(TEMPLATE, minifyCss);
  },
};
