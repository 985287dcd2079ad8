import classDiagram from './scenes/class-diagram.html?raw';
import flowChart from './scenes/flow-chart.html?raw';
import waterCycle from './scenes/water-cycle.html?raw';
import { story } from './story.js';

export default { title: 'Diagrams', parameters: { order: 11 } };

export const FlowChart = story(
  flowChart,
  'An editor that saves by itself. Drag from a dot, or press C, to connect. Double-click, or press F2, to edit.',
);
export const ClassDiagram = story(
  classDiagram,
  "Resolvers bind an application's objects to the parts of nodes.",
);
export const WaterCycle = story(
  waterCycle,
  'One SVG with moving parts. Links join any objects, and follow their tweens.',
);
