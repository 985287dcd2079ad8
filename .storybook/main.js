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
    <script type="importmap">{ "imports": { "scene-player": "./kit/scene-player.js", "scene-player/spine": "./kit/spine.js", "scene-player/router": "./kit/router.js", "scene-player/diagram": "./kit/diagram.js", "scene-player/lesson": "./kit/lesson.js", "scene-player/adapt": "./kit/adapt.js" } }</script>
    <script>addEventListener('DOMContentLoaded', () => import('scene-player/spine').then(() => Promise.all(['diagram', 'lesson', 'adapt'].map((pack) => import('scene-player/' + pack)))));</script>
    ${head}`,
};
