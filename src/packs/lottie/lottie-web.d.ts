// The package has no types beside this build. These are the members that the pack uses, some of them private.
declare module 'lottie-web/build/player/esm/lottie_light_canvas.min.js' {
  interface Animation {
    imagePreloader: {
      loadAssets: () => void;
      getAsset: (asset: { id: string }) => CanvasImageSource | undefined;
    };
    renderer: {
      renderFrame(frame: number, isForced: boolean): void;
      updateContainerSize(): void;
      renderedFrame: number;
    };
    isLoaded: boolean;
    onError?: (event: { nativeError: unknown }) => void;
    setupAnimation(data: object): void;
    destroy(): void;
  }

  const lottie: { loadAnimation(options: object): Animation };
  export default lottie;
}
