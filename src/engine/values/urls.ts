import { sceneError, type SceneError } from './errors.js';

/** The `asset` error for a file. `reason` is a sentence. */
export const loadError = (url: string, reason: string, cause?: unknown): SceneError =>
  sceneError(
    'asset',
    `Could not load "${url.length > 300 ? `${url.slice(0, 100)}…` : url}". ${reason}`,
    cause,
  );

/** Why a URL could not be read, if its scheme is the reason. */
export const fileRefusal = (url: string): string | undefined =>
  url.startsWith('file:')
    ? 'Browsers do not let a page read file: URLs (CORS). Serve the page over HTTP, or use a data: URL.'
    : undefined;

/** A template's URL under a player's `asset-base`, or `undefined` if that does not apply to it. */
export const withAssetBase = (url: string, assetBase: string | undefined): string | undefined =>
  assetBase && /^\/(?!\/)/.test(url) ? assetBase.replace(/\/+$/, '') + url : undefined;
