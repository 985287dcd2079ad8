/** Defines the kit before or after the framework has rendered, as the address says. */
export async function boot(render) {
  const root = document.querySelector('main');
  if (location.search === '?before') await import('scene-player');
  await render(root, root.hasChildNodes());
  await import('scene-player');
  document.documentElement.toggleAttribute('data-started');
}
