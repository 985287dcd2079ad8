import { useRef } from 'react';
import {
  createWrapper,
  defineComponent,
  pixi,
  type SceneElement,
  type SceneImageElement,
} from 'scene-player';
import 'scene-player/react';
import type { SceneProps } from 'scene-player/react';

export const beacon = defineComponent({
  componentType: 'beacon',
  defaultProps: { glowRadius: { default: 20 }, tint: { alias: 'lightColor', type: 'color' } },
  create: ({ objectName, type }) =>
    createWrapper({ name: objectName, type, object: new pixi.Container(), flash() {} }),
});

declare global {
  interface HTMLElementTagNameMap {
    'scene-beacon': SceneElement<typeof beacon>;
  }
}

export function Right(props: SceneProps<'scene-rect'>) {
  const image = useRef<SceneImageElement>(null);
  return (
    <scene-player
      width="800"
      height={450}
      controls
      className="wide"
      style={{ margin: 0 }}
      ref={(player) => player?.play()}
    >
      <scene-image
        ref={image}
        key="a"
        x="100"
        y={100}
        rotation="0.5turn"
        scale={{ x: 1, y: 2 }}
        image-size="cover"
      />
      <scene-rect {...props} fill="tomato" border-radius={[1, 2]} width="var(--w)" opacity={undefined} />
      <scene-text
        hidden
        slot="a"
        aria-label="b"
        action-click="go"
        onClick={(event) => event.currentTarget.text}
      >
        Hello
      </scene-text>
      <scene-circle
        draggable
        accepts={['a']}
        onscene-drop={(event) => event.detail.zone ?? event.currentTarget.radius}
      />
      <scene-timer time="1:30" show-minutes="false" />
      <scene-beacon x={1} glow-radius="4px" light-color="red" ref={(element) => element?.flash()} />
    </scene-player>
  );
}

export const wrong = [
  // @ts-expect-error Not a number.
  <scene-image x={true} />,
  // @ts-expect-error Not a number.
  <scene-image x="abc" />,
  // @ts-expect-error Not a number.
  <scene-player width="wide" />,
  // @ts-expect-error Not a keyword.
  <scene-image image-size="huge" />,
  // @ts-expect-error Another tag's attribute.
  <scene-rect src="a.png" />,
  // @ts-expect-error It would be written as "[object Object]".
  <scene-rect drag-grid={{ x: 1, y: 1 }} />,
  // @ts-expect-error Not a name.
  <scene-rect action-click={() => {}} />,
  // @ts-expect-error Another event's detail.
  <scene-rect onscene-drop={(event) => event.detail.spread} />,
  // @ts-expect-error Another tag's method.
  <scene-rect ref={(element) => void element?.setSrc('a')} />,
  // @ts-expect-error A user's component is checked too.
  <scene-beacon glow-radius="far" />,
];
