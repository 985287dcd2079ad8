import { packs } from '../scripts/packs.mjs';

const entries = packs.map(({ name }) => [`scene-player/${name}`, `./kit/${name}.js`]);
const imports = { 'scene-player': './kit/scene-player.js', ...Object.fromEntries(entries) };

export default {
  framework: '@storybook/web-components-vite',
  stories: ['../stories/*.stories.js', '../stories/tags/*.stories.js'],
  staticDirs: [
    { from: '../stories/assets', to: '/assets' },
    { from: '../dist/cdn', to: '/kit' },
  ],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  // Stories run against the built file, as a page would. Vite moves the import map down, so the imports wait.
  previewHead: (head) => `
    <script type="importmap">${JSON.stringify({ imports })}</script>
    <script>addEventListener('DOMContentLoaded', () => ${JSON.stringify(Object.keys(imports))}.forEach((entry) => import(entry)));</script>
    ${head}`,
};
