import { ReactFlow } from '@xyflow/react';
import styles from '@xyflow/react/dist/style.css';
import { createElement } from 'react';
import { createRoot } from 'react-dom/client';

document.body.innerHTML = `<style>${styles}</style><div style="width: 1200px; height: 700px"></div>`;

/** With the option that React Flow has for large charts, and with sizes, so that it need not measure. */
export async function show(nodes, fitView) {
  const props = {
    defaultNodes: nodes.map(({ id, x, y, heading }) => ({
      id,
      position: { x, y },
      width: 160,
      height: 60,
      data: { label: heading },
    })),
    defaultEdges: nodes.map(({ id, next }) => ({
      id: `${id}-link`,
      source: id,
      target: next,
      type: 'smoothstep',
    })),
    ...{ fitView, minZoom: 0.1, onlyRenderVisibleElements: true },
  };
  createRoot(document.body.lastElementChild).render(createElement(ReactFlow, props));
  const count = () => document.getElementsByClassName('react-flow__edge').length;
  while (count() < (fitView ? nodes.length : 1)) await new Promise(requestAnimationFrame);
  return () => count() > 0;
}
