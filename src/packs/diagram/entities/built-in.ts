import { noteFold } from '../shapes.js';
import type { EntityDefinition, EntityPart } from './definitions.js';

const captions = (inset?: number, share?: number): Record<string, EntityPart> => ({
  heading: { layout: { type: 'caption', part: 'heading', inset, share } },
  text: { layout: { type: 'caption', part: 'text', inset, share } },
});

const NOTE_EDGE = '#c99a1c';
const rule = (row: number): EntityPart => ({
  type: 'body',
  props: { shape: 'line' },
  layout: { type: 'compartment', row, rule: true },
});
const members = (row: number): EntityPart => ({
  type: 'text',
  props: {
    align: 'start',
    'vertical-align': 'top',
    'font-size': 13,
    'font-family': 'ui-monospace, monospace',
  },
  layout: { type: 'compartment', row },
});

export const BUILT_IN_ENTITIES: readonly EntityDefinition[] = [
  { name: 'box', width: 160, height: 60, parts: { body: { props: { 'border-radius': 8 } }, ...captions() } },
  {
    name: 'ellipse',
    width: 160,
    height: 60,
    parts: {
      body: { props: { shape: 'ellipse', fill: '#e3f8ee', 'border-color': '#1f9d6b' } },
      ...captions(16, 0.75),
    },
  },
  {
    name: 'diamond',
    width: 160,
    height: 100,
    parts: {
      body: { props: { shape: 'diamond', fill: '#fff0e3', 'border-color': '#e07b2a', 'border-radius': 6 } },
      ...captions(24, 0.4),
    },
  },
  {
    name: 'note',
    width: 160,
    height: 100,
    parts: {
      body: { props: { shape: 'note', fill: '#fff8d6', 'border-color': NOTE_EDGE } },
      fold: { type: 'body', props: { shape: noteFold, fill: '#f6e39a', 'border-color': NOTE_EDGE } },
      ...captions(14),
    },
  },
  {
    name: 'class',
    width: 200,
    height: 140,
    parts: {
      body: { props: { 'border-radius': 4 } },
      upperRule: rule(1),
      lowerRule: rule(2),
      heading: { layout: { type: 'compartment', row: 0 } },
      fields: members(1),
      methods: members(2),
    },
  },
  {
    name: 'link',
    parts: { body: {}, start: {}, end: { props: { arrow: 'arrow' } }, label: { type: 'text' } },
  },
];
