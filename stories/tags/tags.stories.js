// Made by `npm run generate`, because Storybook needs a named export for each story.
import { tagStory } from './tag-story.js';

export default { title: 'Tags' };

export const Player = tagStory('scene-player');
export const Anchor = tagStory('scene-anchor');
export const AnimatedSvgPath = tagStory('scene-animated-svg-path');
export const Animation = tagStory('scene-animation');
export const Audio = tagStory('scene-audio');
export const Background = tagStory('scene-background');
export const Button = tagStory('scene-button');
export const Carousel = tagStory('scene-carousel');
export const Circle = tagStory('scene-circle');
export const ColorsPalette = tagStory('scene-colors-palette');
export const Counter = tagStory('scene-counter');
export const Flipbook = tagStory('scene-flipbook');
export const Group = tagStory('scene-group');
export const Image = tagStory('scene-image');
export const LayeredBackground = tagStory('scene-layered-background');
export const PaintingArea = tagStory('scene-painting-area');
export const PaintingToolset = tagStory('scene-painting-toolset');
export const Particles = tagStory('scene-particles');
export const Polygon = tagStory('scene-polygon');
export const Progress = tagStory('scene-progress');
export const Rect = tagStory('scene-rect');
export const Slider = tagStory('scene-slider');
export const SoundBar = tagStory('scene-sound-bar');
export const Spectrum = tagStory('scene-spectrum');
export const Sprite = tagStory('scene-sprite');
export const SvgPath = tagStory('scene-svg-path');
export const Text = tagStory('scene-text');
export const TextTracingPattern = tagStory('scene-text-tracing-pattern');
export const Timer = tagStory('scene-timer');
export const TrafficLight = tagStory('scene-traffic-light');
export const Transparent = tagStory('scene-transparent');
export const Tween = tagStory('scene-tween');
export const Video = tagStory('scene-video');
