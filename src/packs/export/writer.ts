// What writes a file. Each writer is a chunk that imports nothing of the kit: one that shared code with an
// application's entry would never load while that entry awaits it.

/** Bytes for a place in a file. A `FileSystemWritableFileStream` takes these. */
export interface FilePiece {
  type: 'write';
  position: number;
  data: Uint8Array<ArrayBuffer>;
}

export const SAMPLE_RATE = 48_000;

export interface Plan {
  format: 'mp4' | 'webm' | 'gif';
  width: number;
  height: number;
  fps: number;
  frames: number;
  /** Samples per second, if it has sound. */
  sampleRate: number | undefined;
  write(this: void, piece: FilePiece): Promise<void>;
}

export interface Writer {
  /** Takes RGBA pixels for its own. The frames that follow show those, until it is called again. */
  take(rgba: ArrayBuffer): void;
  addFrame(index: number): Promise<void>;
  /** The left channel, and then the right. */
  addSound(samples: Float32Array): Promise<void>;
  finish(): Promise<void>;
  /** Frees it, finished or not. */
  close(): Promise<void>;
}
