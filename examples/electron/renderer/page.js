const player = document.querySelector('scene-player');
const line = document.querySelector('[role="status"]');

player.addEventListener('scene-activity-finish', () => (line.textContent = 'Lift-off, and a safe landing.'));
player.addEventListener('scene-error', ({ detail }) => (line.textContent = detail.message));
