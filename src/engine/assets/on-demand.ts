import type { ComponentContext } from '../scene/context.js';
import { messageOf, sceneError } from '../values/errors.js';

/** A module that few pages use. */
export interface OnDemand<Module> {
  /** The module, if it is here. */
  current: Module | undefined;
  /** Rejects with an `asset` error. The next call then tries again. */
  load(): Promise<Module>;
  /** Calls back at once if it is here, and else when it arrives, unless the object has gone by then. A frame follows. */
  use(
    context: Pick<ComponentContext, 'assets' | 'signal' | 'report'>,
    callback: (module: Module) => void,
  ): void;
}

/**
 * Give it the namespace of an `import * as`. The script-tag build turns that import into a lazy
 * chunk. The package keeps it as it is, because a chunk that shares Pixi with an application's
 * entry never loads while that entry awaits `player.ready`.
 */
export function onDemand<Module extends object>(source: Module): OnDemand<Module> {
  let loading: Promise<Module> | undefined;
  const fetchChunk = typeof source === 'function' ? (source as () => Promise<Module>) : undefined;
  const module: OnDemand<Module> = {
    current: fetchChunk ? undefined : source,
    load: () =>
      (loading ??= (fetchChunk?.() ?? Promise.resolve(source)).then(
        (loaded) => (module.current = loaded),
        (error: unknown) => {
          loading = undefined;
          throw sceneError('asset', `Could not load a part of the kit: ${messageOf(error)}`, error);
        },
      )),
    use(context, callback) {
      if (module.current) return callback(module.current);
      const arrival = module.load().then((loaded) => context.signal.aborted || callback(loaded));
      context.assets.track(arrival).catch((error: unknown) => context.report('asset', messageOf(error)));
    },
  };
  return module;
}

/** The same for what `scene-player.js` promises at once. Only `auto.js` makes it a lazy chunk. */
export const onDemandInAuto = onDemand;
