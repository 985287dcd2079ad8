import { createWrapper, defineComponent, pixi } from 'scene-player';

const player = document.querySelector('scene-player')!;
const image = document.querySelector('scene-image')!;
export const loaded: Promise<void> = image.setSrc('a.png');
export const width: number | undefined = image.width;
export const x: number = image.getPosition().x + player.width + player.getObject('a')!.x;
image.scale = 2;
image.imageSize = 'cover';
player.append(image);
// @ts-expect-error A wrong keyword.
image.imageSize = 'huge';
// @ts-expect-error A wrong type.
image.x = true;
// @ts-expect-error Another component's method.
document.createElement('scene-rect').setSrc('a.png');

player.addEventListener('scene-error', (event) => event.detail.code === 'asset');
image.addEventListener('click', (event) => event.sceneObject?.setPosition(1, 2));
image.addEventListener('scene-drop', (event) => event.detail.zoneObject?.setOpacity(1));
document.addEventListener('scene-flip', (event) => event.detail.spread.toFixed());
window.addEventListener('scene-answer', (event) => event.detail.score.correct.toFixed());
for await (const { detail } of image.events('scene-drag-end')) detail.outcome.toUpperCase();
// @ts-expect-error Another event's detail.
for await (const { detail } of player.events('scene-ready')) detail.zone.trim();

void image.tween({ x: 3, 'border-radius': 4, borderRadius: 4 }, { from: { opacity: 0 }, fill: 'backwards' });
// @ts-expect-error A misspelt prop.
void image.tween({ vlaue: 3 });

defineComponent({
  componentType: 'dial',
  defaultProps: { value: { default: 0 } },
  create({ parent, type, objectName }, { element }) {
    element.value += 1;
    // @ts-expect-error Not one of its props.
    element.vlaue = 1;
    return createWrapper({ name: objectName, type, object: parent.addChild(new pixi.Container()) });
  },
});
