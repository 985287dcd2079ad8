'use client';

import { useEffect } from 'react';
import { Probe } from './Probe';

export default function Page() {
  useEffect(() => {
    import('scene-player').then(() => document.documentElement.toggleAttribute('data-started', true));
  }, []);
  return <Probe />;
}
