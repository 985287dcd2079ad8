// What Node gets for `scene-player/diagram`. A server draws nothing, so there is nothing to define.
const ignore = (): void => undefined;

export { ignore as defineBehavior, ignore as defineEntity, ignore as defineLayout };
