/** Every word that a diagram speaks. `{name}` and the like are filled in. */
export const MESSAGES = {
  diagram: 'Diagram',
  canvas: 'Canvas',
  viewHint: 'Arrow keys pan. Plus and minus zoom, and 0 shows everything.',
  editHint:
    'On a node: Space selects, arrow keys move, Alt with an arrow resizes, C connects, F2 edits the text, Delete removes. Control Z undoes.',
  link: 'Link from {from} to {to}',
  editText: 'Text of {name}',
  selected: '{count} selected.',
  moved: '{name} is at {x}, {y}.',
  movedInto: '{name} is in {container}.',
  resized: '{name} is {width} by {height}.',
  choosing: '{name}. Tab chooses another, P a port, Enter connects, Escape cancels.',
  noTarget: 'There is nothing to connect to.',
  connected: 'Connected {from} to {to}.',
  notConnected: 'Not connected.',
  added: 'Added {name}.',
  removed: 'Removed {count}.',
  undone: 'Undone.',
  redone: 'Redone.',
  zoomed: 'Zoom {percent}%.',
};

export type DiagramMessages = typeof MESSAGES;
