import './kit.js';
import { create } from './dom.js';
import { createPlayground } from './playground.js';
import { chapters } from './stories.js';

const onlyStory = new URLSearchParams(location.search).get('story');

for (const { title, order, stories } of chapters) {
  const id = `chapter-${order}`;
  const cards = stories.filter(({ slug }) => !onlyStory || slug === onlyStory).map(createPlayground);
  if (!cards.length) continue;
  document.querySelector('nav').append(create('a', { href: `#${id}`, textContent: title }));
  document.querySelector('main').append(create('h2', { id, textContent: title }), ...cards);
}
if (onlyStory)
  document.querySelector('nav').replaceChildren(create('a', { href: '/', textContent: 'All scenes' }));
