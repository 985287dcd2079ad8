import { PNG } from 'pngjs';

const square = new PNG({ width: 150, height: 150 });
square.data.fill(200);
const FILE = PNG.sync.write(square);

/** A grey square in place of a picture that the folder lacks, since the mouse cannot press what has no size. */
export const missingPicture = (path) =>
  /\.(png|jpe?g|webp)$/i.test(path) && !path.includes('/anim/') ? FILE : undefined;
