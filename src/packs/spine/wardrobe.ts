import { RegionAttachment, Sequence, Skin, TextureRegion, type Skeleton } from '@esotericsoftware/spine-core';
import type { Picture } from '../../sdk/standalone.js';
import type { Outfit, RigHost, SavedRig, SlotOptions } from './contract.js';
import { missing } from './missing.js';

interface SlotPicture {
  readonly name: string;
  readonly picture: Picture;
  readonly attachment: RegionAttachment;
}

/** Templates write `scale-x`, and numbers as text. */
function numberIn(values: object | undefined, key: string, fallback: number): number {
  const given = (values ?? {}) as Record<string, unknown>;
  const value = Number(given[key] ?? given[key.replace(/[XY]/, (axis) => `-${axis.toLowerCase()}`)] ?? NaN);
  return Number.isFinite(value) ? value : fallback;
}

function attachmentOf(name: string, picture: Picture, options?: SlotOptions): RegionAttachment {
  const [x, y] = [numberIn(options?.region, 'x', 0), numberIn(options?.region, 'y', 0)];
  const region = new TextureRegion();
  region.texture = { picture };
  region.width = region.originalWidth = Math.min(
    numberIn(options?.region, 'width', Infinity),
    picture.width - x,
  );
  region.height = region.originalHeight = Math.min(
    numberIn(options?.region, 'height', Infinity),
    picture.height - y,
  );
  [region.u, region.u2] = [x / picture.width, (x + region.width) / picture.width];
  [region.v, region.v2] = [y / picture.height, (y + region.height) / picture.height];

  const attachment = new RegionAttachment(name, new Sequence(1, false));
  attachment.sequence.regions[0] = region;
  attachment.width = attachment.height = 100;
  for (const key of ['x', 'y', 'width', 'height', 'scaleX', 'scaleY', 'rotation'] as const)
    attachment[key] = numberIn(options?.attachment, key, attachment[key]);
  attachment.updateSequence();
  return attachment;
}

/** What one skeleton wears: its skins, and the pictures put in its slots. The shared data is not touched. */
export class Wardrobe {
  readonly #host: RigHost;
  readonly #skeleton: Skeleton;
  readonly #onChange: () => void;
  #skins: Skin[] = [];
  /** Both by slot index. */
  readonly #shown = new Map<number, SlotPicture>();
  readonly #coming = new Map<number, Picture>();
  /** What each was asked for with. */
  readonly #asked = new Map<number, SavedRig['slots'][number]>();

  constructor(host: RigHost, skeleton: Skeleton, onChange: () => void) {
    this.#host = host;
    this.#skeleton = skeleton;
    this.#onChange = onChange;
    host.signal.addEventListener('abort', () => {
      for (const { picture } of this.#shown.values()) host.context.assets.release(picture);
    });
  }

  get pictures(): Picture[] {
    return [...this.#shown.values()].map(({ picture }) => picture);
  }

  save(): SavedRig['slots'] {
    return [...this.#asked.values()];
  }

  wear({ skin, skinNames, defaultSkin }: Outfit): boolean {
    const { data } = this.#skeleton;
    const fallback = defaultSkin && data.findSkin(defaultSkin) ? defaultSkin : 'default';
    // The default skin is always underneath, and a file need not have one.
    const names = (skinNames?.length ? skinNames : [skin || fallback]).filter((name) => name !== 'default');
    const unknown = names.find((name) => !name || !data.findSkin(name));
    if (unknown !== undefined) {
      missing(this.#host.context, 'skin', unknown, data.skins);
      return false;
    }
    this.#skins = names.map((name) => data.findSkin(name)!);
    for (const [index, { name }] of this.#shown) {
      if (!this.#skins.some((worn) => worn.getAttachment(index, name))) continue;
      this.#remove(index);
      this.#asked.delete(index);
    }
    this.#dress();
    return true;
  }

  setSlot(slotName: string, url: string | null, options?: SlotOptions): void {
    const { context, signal } = this.#host;
    const { slots } = this.#skeleton.data;
    const slot = slots.find(({ name }) => name === slotName);
    if (!slot) return missing(context, 'slot', slotName, slots);
    const { index } = slot;
    if (!url) {
      this.#coming.delete(index);
      this.#asked.delete(index);
      this.#remove(index);
      return this.#dress();
    }

    const picture = context.assets.picture(String(url));
    this.#coming.set(index, picture);
    this.#asked.set(index, [slotName, url, options ?? {}]);
    const finish = (error?: Error | void): void => {
      const isWanted = !signal.aborted && this.#coming.get(index) === picture;
      if (isWanted && error) context.report('asset', error.message);
      if (!isWanted || error) return context.assets.release(picture);
      const name = options?.attachmentName || slot.attachmentName || slotName;
      this.#remove(index);
      this.#shown.set(index, { name, picture, attachment: attachmentOf(name, picture, options) });
      this.#dress();
    };
    void context.assets.track(picture.loaded.then(finish, finish));
  }

  #remove(index: number): void {
    const shown = this.#shown.get(index);
    if (shown) this.#host.context.assets.release(shown.picture);
    this.#shown.delete(index);
  }

  #dress(): void {
    const skeleton = this.#skeleton;
    const outfit = new Skin('outfit');
    for (const skin of this.#skins) outfit.addSkin(skin);
    for (const [index, { name, attachment }] of this.#shown) outfit.setAttachment(index, name, attachment);
    skeleton.setSkin(outfit);
    skeleton.setupPoseSlots();
    for (const [index, { attachment }] of this.#shown) skeleton.slots[index].pose.setAttachment(attachment);
    this.#onChange();
  }
}
