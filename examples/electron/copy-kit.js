// The app serves nothing outside renderer/, so the kit goes in there.
import { cpSync } from 'node:fs';

for (const name of ['scene-player.classic.js', 'LICENSES.txt'])
  cpSync(
    new URL(import.meta.resolve(`scene-player/dist/cdn/${name}`)),
    new URL(`renderer/kit/${name}`, import.meta.url),
  );
