// What Node gets for `scene-player/sdk`, so that a server, or the `check` command, can import a pack.
export * from '../node.js';
export * from '../sdk/helpers.js';
