// Loaded on first use. It imports nothing else, so it also loads while an application's entry is waiting.
import dagre from '@dagrejs/dagre';

interface Size {
  width: number;
  height: number;
}

/** The top-left corner for each size, in layers along the edges, which are pairs of indexes. */
export function layOutGraph(
  sizes: Size[],
  edges: [number, number][],
  rankdir: 'TB' | 'BT' | 'LR' | 'RL',
  gap: number,
): { x: number; y: number }[] {
  const graph = new dagre.graphlib.Graph();
  const labels = sizes.map(({ width, height }) => ({ width, height, x: 0, y: 0 }));
  graph.setGraph({ rankdir, nodesep: gap, ranksep: gap });
  labels.forEach((label, i) => graph.setNode(String(i), label));
  for (const [from, to] of edges) graph.setEdge(String(from), String(to), {});
  dagre.layout(graph as Parameters<typeof dagre.layout>[0]);
  return labels.map(({ x, y, width, height }) => ({ x: x - width / 2, y: y - height / 2 }));
}
