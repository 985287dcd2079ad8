import { Container, type ContainerChild } from 'pixi.js';

/** The top of a display tree. It calls `complete` whenever its children are asked for, so that none is missing. */
export class Stage extends Container {
  // Not real fields, because Pixi's constructor sets `children` before those exist.
  declare private complete: (() => void) | undefined;
  declare private members: ContainerChild[];

  constructor(complete: () => void) {
    super({ isRenderGroup: true });
    this.complete = complete;
  }

  // @ts-expect-error: Pixi's types call it a field, but its constructor only assigns it.
  override get children(): ContainerChild[] {
    this.complete?.();
    return this.members;
  }

  override set children(children: ContainerChild[]) {
    this.members = children;
  }
}
