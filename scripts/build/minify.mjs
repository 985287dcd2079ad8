import { minifySync } from 'rolldown/utils';
import { shortenNames } from './short-names.mjs';

/** Minifies each finished chunk, and keeps its licence banner. */
export const minify = {
  name: 'minify',
  renderChunk(source, { fileName }) {
    const [banner = ''] = /^\/\*! scene-player[^]*?\*\/\n/.exec(source) ?? [];
    const { code, errors } = minifySync(fileName, shortenNames(source.slice(banner.length)), {
      module: true,
      compress: { target: 'es2022' },
    });
    if (errors.length) this.error(errors[0].message);
    return banner + code;
  },
};
