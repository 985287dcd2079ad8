const modules = import.meta.glob('../stories/*.stories.js', { eager: true });
const sources = import.meta.glob('../stories/*.stories.js', {
  eager: true,
  query: '?raw',
  import: 'default',
});

const titleOf = (name) => name.replace(/(?<=.)[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);

/** In order, each with its stories. */
export const chapters = Object.entries(modules)
  .map(([path, { default: meta, ...stories }]) => {
    // A module lists its exports by name, so the order of writing comes from its source.
    const place = (name) => sources[path].indexOf(`const ${name} `);
    const storyOf = (name) => {
      const { description, source } = stories[name].parameters.docs;
      const title = titleOf(name);
      return {
        title,
        slug: title.toLowerCase().replaceAll(' ', '-'),
        about: description.story,
        markup: source.code,
      };
    };
    const names = Object.keys(stories).sort((a, b) => place(a) - place(b));
    return { title: meta.title, order: meta.parameters.order, stories: names.map(storyOf) };
  })
  .sort((a, b) => a.order - b.order);
