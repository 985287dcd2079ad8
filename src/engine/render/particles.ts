import {
  CanvasParticleContainerPipe,
  GlParticleContainerPipe,
  ParticleContainer,
  type CanvasRenderer,
  type IParticle,
  type WebGLRenderer,
} from 'pixi.js';
import { currentRenderer, isFallbackRenderer } from './renderer.js';

/** Draws whatever the list holds at the time. */
export function createDisplay(particles: IParticle[]): ParticleContainer {
  const display = new ParticleContainer({ dynamicProperties: { vertex: true, rotation: true, color: true } });
  display.particleChildren = particles;
  // Pixi leaves the buffer of indices on the GPU.
  display.on('unload', () => {
    for (const data of Object.values(display._gpuData)) data?.geometry.indexBuffer.destroy();
  });
  return display;
}

/** A renderer takes its pipes when it starts, which may be before this module has loaded. */
export function addPipe(): void {
  const renderer = currentRenderer() as (WebGLRenderer & CanvasRenderer) | undefined;
  const Pipe = isFallbackRenderer() ? CanvasParticleContainerPipe : GlParticleContainerPipe;
  if (renderer) renderer.renderPipes.particle ??= new Pipe(renderer);
}
