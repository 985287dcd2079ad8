/** Lines on a square of 24. */
const PATHS = {
  box: 'M6 7h12a2 2 0 0 1 2 2v6a2 2 0 0 1-2 2H6a2 2 0 0 1-2-2V9a2 2 0 0 1 2-2z',
  diamond: 'M12 4l9 8-9 8-9-8z',
  ellipse: 'M3 12a9 6 0 1 0 18 0a9 6 0 1 0-18 0',
  note: 'M5 4h10l4 4v12H5zM15 4v4h4M8 12h8M8 16h5',
  class: 'M5 4h14v16H5zM5 9h14M5 15h14',
  group: 'M3 8V4h4M17 4h4v4M21 16v4h-4M7 20H3v-4M8 9h8v6H8z',
  text: 'M4 20l1-4L16 5l3 3L8 19zM14 7l3 3',
  duplicate: 'M9 9h11v11H9zM15 5V4H4v11h1',
  remove: 'M5 7h14M10 7V4h4v3M7 7l1 13h8l1-13',
  colours: 'M12 3c4 5 6 8 6 11a6 6 0 0 1-12 0c0-3 2-6 6-11z',
  straight: 'M4 19L20 5',
  elbow: 'M4 19h8V5h8',
  curve: 'M4 19C14 19 10 5 20 5',
  dashed: 'M3 12h4M10 12h4M17 12h4',
  noArrow: 'M3 12h18',
  oneArrow: 'M3 12h18M16 7l5 5-5 5',
  twoArrows: 'M3 12h18M16 7l5 5-5 5M8 7l-5 5 5 5',
  unbend: 'M3 18h18M7 12l5-7 5 7',
  undo: 'M9 5L4 10l5 5M4 10h11a4.5 4.5 0 0 1 0 9h-3',
  redo: 'M15 5l5 5-5 5M20 10H9a4.5 4.5 0 0 0 0 9h3',
  zoomOut: 'M4 11a7 7 0 1 0 14 0a7 7 0 1 0-14 0M16 16l5 5M8 11h6',
  zoomIn: 'M4 11a7 7 0 1 0 14 0a7 7 0 1 0-14 0M16 16l5 5M8 11h6M11 8v6',
  fit: 'M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5',
  minimap: 'M3 5h18v14H3zM12 12h6v4h-6z',
  arrange: 'M9 3h6v5H9zM3 16h6v5H3zM15 16h6v5h-6zM12 8v4M6 16v-4h12v4',
  arrangeDown: 'M12 4v16M6 14l6 6 6-6',
  arrangeRight: 'M4 12h16M14 6l6 6-6 6',
  export: 'M12 4v11M7 10l5 5 5-5M5 20h14',
  picture: 'M4 5h16v14H4zM4 16l5-5 4 4 2-2 5 4',
  open: 'M3 6h6l2 2h10v11H3z',
};

export type IconName = keyof typeof PATHS;

export function iconOf(name: IconName): SVGElement {
  const [svg, path] = ['svg', 'path'].map((tag) =>
    document.createElementNS('http://www.w3.org/2000/svg', tag),
  );
  svg.setAttribute('viewBox', '0 0 24 24');
  svg.ariaHidden = 'true';
  path.setAttribute('d', PATHS[name]);
  svg.append(path);
  return svg;
}
