// The optional entry that renders a scene to a file. It imports nothing of the kit, so it goes with any other entry.
export type { PictureOptions, VideoFormat, VideoOptions } from './packs/export/options.js';
export { renderPicture, renderVideo, streamVideo } from './packs/export/render.js';
export type { FilePiece } from './packs/export/writer.js';
