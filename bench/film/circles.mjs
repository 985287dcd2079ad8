// The film that each way of rendering makes: five seconds of 720p, with sixty circles and a title.
export const FILM = {
  width: 1280,
  height: 720,
  fps: 30,
  frames: 150,
  title: 'Sixty circles',
  background: '#1c2044',
};

export const CIRCLES = Array.from({ length: 60 }, (_, i) => ({
  from: { x: (i * 211) % 1280, y: 120 + ((i * 97) % 600) },
  to: { x: (i * 389 + 300) % 1280, y: 120 + ((i * 173 + 200) % 600) },
  radius: 14 + (i % 5) * 6,
  fill: `hsl(${i * 6}, 80%, 60%)`,
}));

/** A filter on the title makes it a scene that needs WebGL. */
export const markupOf = (
  titleFilters,
) => `<scene-player width="1280" height="720" background="${FILM.background}">
<scene-timeline>
<scene-text x="60" y="30" font-size="64" fill="white" ${titleFilters ? `filters="${titleFilters}"` : ''}>${FILM.title}</scene-text>
${CIRCLES.map(
  ({ from, to, radius, fill }) =>
    `<scene-circle x="${from.x}" y="${from.y}" radius="${radius}" fill="${fill}">` +
    `<scene-tween at="0" duration="5s" to="x: ${to.x}; y: ${to.y}"></scene-tween></scene-circle>`,
).join('\n')}
</scene-timeline>
</scene-player>`;
