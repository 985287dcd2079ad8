import './kit.js';
import { create } from './dom.js';
import { createPlayground } from './playground.js';

const modules = import.meta.glob('../stories/*.stories.js', { eager: true });
const sources = import.meta.glob('../stories/*.stories.js', {
  eager: true,
  query: '?raw',
  import: 'default',
});

const titleOf = (name) => name.replace(/(?<=.)[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);

const slugOf = (name) => titleOf(name).toLowerCase().replaceAll(' ', '-');
const onlyStory = new URLSearchParams(location.search).get('story');

const chapters = Object.entries(modules).sort(
  ([, a], [, b]) => a.default.parameters.order - b.default.parameters.order,
);

for (const [path, { default: meta, ...stories }] of chapters) {
  const id = `chapter-${meta.parameters.order}`;
  // A module lists its exports by name, so the order of writing comes from its source.
  const place = (name) => sources[path].indexOf(`const ${name} `);
  const cards = Object.keys(stories)
    .sort((a, b) => place(a) - place(b))
    .filter((name) => !onlyStory || slugOf(name) === onlyStory)
    .map((name) => {
      const { description, source } = stories[name].parameters.docs;
      const story = { title: titleOf(name), about: description.story, markup: source.code };
      return createPlayground({ ...story, slug: slugOf(name) });
    });
  if (!cards.length) continue;
  document.querySelector('nav').append(create('a', { href: `#${id}`, textContent: meta.title }));
  document.querySelector('main').append(create('h2', { id, textContent: meta.title }), ...cards);
}
if (onlyStory)
  document.querySelector('nav').replaceChildren(create('a', { href: '/', textContent: 'All scenes' }));
