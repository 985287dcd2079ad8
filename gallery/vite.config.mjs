import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));

/** The gallery is the front page, and stories find their files at /assets. */
const routes = {
  name: 'gallery-routes',
  configureServer({ middlewares }) {
    middlewares.use((request, _response, next) => {
      request.url = request.url
        .replace(/^\/(?=\?|$)/, '/gallery/index.html')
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
  optimizeDeps: { entries: ['gallery/index.html'] },
};
