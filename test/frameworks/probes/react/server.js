import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import 'scene-player';
import { Probe } from './Probe';

export const markup = renderToString(createElement(Probe));
