/** A story is markup that can be pasted into a page. Storybook and the gallery both show it. */
export const story = (markup, description) => ({
  render: () => document.createRange().createContextualFragment(markup),
  parameters: { docs: { description: { story: description }, source: { code: markup, language: 'html' } } },
});
