import '../src/index.ts';
import '../src/spine.ts';

const modules = import.meta.glob('../stories/*.stories.js', { eager: true });
const sources = import.meta.glob('../stories/*.stories.js', {
  eager: true,
  query: '?raw',
  import: 'default',
});

const create = (tag, props) => Object.assign(document.createElement(tag), props);
const titleOf = (name) => name.replace(/(?<=.)[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);

function cardFor(name, { render, parameters: { docs } }) {
  const card = document.getElementById('card').content.cloneNode(true);
  card.querySelector('h3').textContent = titleOf(name);
  card.querySelector('p').textContent = docs.description.story;
  card.querySelector('code').textContent = docs.source.code;
  card.querySelector('.scene').append(render());
  return card;
}

const chapters = Object.entries(modules).sort(
  ([, a], [, b]) => a.default.parameters.order - b.default.parameters.order,
);

for (const [path, { default: meta, ...stories }] of chapters) {
  const id = `chapter-${meta.parameters.order}`;
  const cards = create('div', { className: 'cards' });
  // A module lists its exports by name, so the order of writing comes from its source.
  const place = (name) => sources[path].indexOf(`const ${name} `);
  for (const name of Object.keys(stories).sort((a, b) => place(a) - place(b)))
    cards.append(cardFor(name, stories[name]));
  document.querySelector('nav').append(create('a', { href: `#${id}`, textContent: meta.title }));
  document.querySelector('main').append(create('h2', { id, textContent: meta.title }), cards);
}
