// Opens a story, or an empty page, in the editor. Each has a draft of its own.
import '../src/editor.ts';
import '../src/spine.ts';
import { chapters } from './stories.js';

const wanted = new URLSearchParams(location.search).get('story');
const story = chapters.flatMap(({ stories }) => stories).find(({ slug }) => slug === wanted);

Object.assign(document.querySelector('scene-editor'), {
  value: story?.markup ?? '',
  name: story?.slug,
  persist: `gallery/${story?.slug ?? ''}`,
});
if (story) document.querySelector('h1').textContent = story.title;
