import 'scene-player/core';
import 'scene-player/components/rect';
import 'scene-player/react';

export const scene = (
  <scene-player onscene-activity-finish={(event) => event.detail.score}>
    <scene-rect border-radius={4} onscene-drop={(event) => event.detail.zone} />
    {/* @ts-expect-error Not a keyword. */}
    <scene-rect drag-axis="z" />
    {/* @ts-expect-error Not imported. */}
    <scene-image />
  </scene-player>
);
