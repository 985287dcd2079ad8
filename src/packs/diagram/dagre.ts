// Loaded on first use. It imports nothing else, so it also loads while an application's entry is waiting.
import dagre from '@dagrejs/dagre';

interface Size {
  width: number;
  height: number;
}

/** The top-left corner for each size, in layers along the edges, which are pairs of indexes. A label gets room between two layers. */
export function layOutGraph(
  sizes: Size[],
  edges: [from: number, to: number, label?: Size][],
  rankdir: 'TB' | 'BT' | 'LR' | 'RL',
  gap: number,
): { x: number; y: number }[] {
  const graph = new dagre.graphlib.Graph({ multigraph: true });
  const labels = sizes.map(({ width, height }) => ({ width, height, x: 0, y: 0 }));
  graph.setGraph({ rankdir, nodesep: gap, ranksep: gap });
  labels.forEach((label, i) => graph.setNode(String(i), label));
  edges.forEach(([from, to, label], i) =>
    graph.setEdge(String(from), String(to), { ...label, labelpos: 'c' }, String(i)),
  );
  dagre.layout(graph as Parameters<typeof dagre.layout>[0]);
  return labels.map(({ x, y, width, height }) => ({ x: x - width / 2, y: y - height / 2 }));
}
