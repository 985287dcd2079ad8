// All use of lottie-web. It is a lazy chunk, so it imports nothing of the kit. The order of these two imports matters.
import { firstTimer } from './first-timer.js';
import lottie from 'lottie-web/build/player/esm/lottie_light_canvas.min.js';

// As it loads, it sets a timer that would take over the page's elements of the class "lottie".
for (let timer = Number(setTimeout(() => undefined)); timer > firstTimer; timer--) clearInterval(timer);

export interface Runtime {
  /** Fills the canvas, whatever its size is now. */
  paint(frame: number): void;
  destroy(): void;
}

export function startRuntime(
  data: object,
  pictures: Map<string, ImageBitmap>,
  pen: CanvasRenderingContext2D,
  onError: (error: unknown) => void,
): Runtime {
  const rendererSettings = { context: pen, clearCanvas: true, preserveAspectRatio: 'none', dpr: 1 };
  const animation = lottie.loadAnimation({
    renderer: 'canvas',
    autoplay: false,
    loop: false,
    rendererSettings,
  });
  // They are decoded already, so that it asks for no URL.
  Object.assign(animation.imagePreloader, {
    loadAssets: () => undefined,
    getAsset: ({ id }: { id: string }) => pictures.get(id),
  });
  animation.onError = ({ nativeError }) => onError(nativeError);
  animation.setupAnimation(data);
  return {
    paint(frame) {
      if (!animation.isLoaded) return;
      // Fitting the canvas draws the frame that it has last drawn.
      animation.renderer.renderedFrame = frame;
      pen.resetTransform();
      animation.renderer.updateContainerSize();
    },
    destroy: () => animation.destroy(),
  };
}
