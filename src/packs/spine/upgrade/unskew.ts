import type { Skeleton } from '@esotericsoftware/spine-core';

/** Poses the bones as Spine 2 did: angles add and scales multiply, so a stretched parent skews no child. */
export function unskew({ bones }: Skeleton): void {
  const totals: [rotation: number, scaleX: number, scaleY: number][] = [];
  for (const { appliedPose: pose, parent } of bones) {
    const [turn, stretchX, stretchY] = parent ? totals[parent.data.index] : [0, 1, 1];
    const [rotation, scaleX, scaleY] = [turn + pose.rotation, stretchX * pose.scaleX, stretchY * pose.scaleY];
    totals.push([rotation, scaleX, scaleY]);
    if (!parent) continue;
    const { a, b, c, d, worldX, worldY } = parent.appliedPose;
    const [cos, sin] = [Math.cos((rotation * Math.PI) / 180), Math.sin((rotation * Math.PI) / 180)];
    pose.worldX = a * pose.x + b * pose.y + worldX;
    pose.worldY = c * pose.x + d * pose.y + worldY;
    pose.a = cos * scaleX;
    pose.b = -sin * scaleY;
    pose.c = sin * scaleX;
    pose.d = cos * scaleY;
  }
}
