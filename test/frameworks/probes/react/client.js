import { StrictMode, createElement, useEffect } from 'react';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { boot } from './boot.js';
import { Probe } from './Probe';

function Root({ onRendered }) {
  useEffect(onRendered, [onRendered]);
  return createElement(Probe);
}

boot(
  (root, hydrates) =>
    new Promise((onRendered) => {
      const app = createElement(StrictMode, null, createElement(Root, { onRendered }));
      if (hydrates) hydrateRoot(root, app);
      else createRoot(root).render(app);
    }),
);
