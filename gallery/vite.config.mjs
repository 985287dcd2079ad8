import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));

/** The editor's previews and packages need the built files as they are, which Vite would rewrite. */
async function sendBuilt(name, response) {
  const body = await readFile(`${root}dist/cdn/${name}`).catch(() => undefined);
  response
    .writeHead(body ? 200 : 404, { 'content-type': name.endsWith('.js') ? 'text/javascript' : 'text/plain' })
    .end(body);
}

/** The gallery is the front page, and stories find their files at /assets. */
const routes = {
  name: 'gallery-routes',
  configureServer({ middlewares }) {
    middlewares.use((request, response, next) => {
      const [, built] = /^\/kit\/((?:[\w-]+\/)?[\w-][\w.-]*)$/.exec(request.url) ?? [];
      if (built) return sendBuilt(built, response);
      request.url = request.url
        .replace(/^\/(?=\?|$)/, '/gallery/index.html')
        .replace(/^\/editor(?=\?|$)/, '/gallery/edit.html')
        .replace(/^\/assets\//, '/stories/assets/');
      next();
    });
  },
};

export default {
  root,
  appType: 'mpa',
  clearScreen: false,
  plugins: [routes],
  // Without `development`, for which Lit warns on every load.
  resolve: { conditions: ['module', 'browser'] },
  server: { host: '127.0.0.1', port: Number(process.env.PORT ?? 8000), watch: { ignored: ['**/dist/**'] } },
  optimizeDeps: { entries: ['gallery/index.html', 'gallery/edit.html'] },
};
