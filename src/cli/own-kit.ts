import type { ResolveHook } from 'node:module';

/**
 * A hook of Node's loader that gives a user's module the kit of this command. Its folder may have no kit
 * installed, and what it defined in another copy would be unknown here.
 */
export const resolve: ResolveHook = (specifier, context, next) =>
  next(
    specifier,
    /^scene-player(\/|$)/.test(specifier) ? { ...context, parentURL: import.meta.url } : context,
  );
