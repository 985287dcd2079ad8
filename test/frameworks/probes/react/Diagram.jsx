// A diagram whose tags React owns. The viewport only asks, and the list answers.
import { useState } from 'react';
import { createRoot } from 'react-dom/client';
import 'scene-player/diagram';

const START = [
  { kind: 'node', id: 'mix', props: { x: 20, y: 20, heading: 'Mix', controls: true } },
  { kind: 'node', id: 'bake', props: { x: 400, y: 20, heading: 'Bake', controls: true } },
];

function applyChanges(items, { changes }) {
  for (const { type, kind, id, props } of changes) {
    if (type === 'add') items = [...items, { kind, id, props }];
    if (type === 'remove') items = items.filter((item) => item.id !== id);
    if (type === 'update')
      items = items.map((item) => (item.id === id ? { ...item, props: { ...item.props, ...props } } : item));
  }
  return items;
}

function Diagram() {
  const [items, setItems] = useState(START);
  const lower = () =>
    setItems(applyChanges(items, { changes: [{ type: 'update', id: 'bake', props: { y: 200 } }] }));
  return (
    <>
      <scene-diagram-toolbar />
      <scene-player width="600" height="300" background="white">
        <scene-viewport onscene-change={({ detail }) => setItems((before) => applyChanges(before, detail))}>
          {items.map(({ kind, id, props }) =>
            kind === 'node' ? (
              <scene-node key={id} id={id} {...props} />
            ) : (
              <scene-link key={id} id={id} {...props} />
            ),
          )}
        </scene-viewport>
      </scene-player>
      <button onClick={lower}>Lower it</button>
      <output>{JSON.stringify(items)}</output>
    </>
  );
}

createRoot(document.querySelector('main')).render(<Diagram />);
