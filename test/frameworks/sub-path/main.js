import 'scene-player';

const player = document.querySelector('scene-player');
await player.ready;
player.querySelector('scene-particles').burst(20);
await player.advance(200);
document.title = 'Drawn';
