import { render, type TemplateResult } from 'lit';
import { sceneEvent } from '../../engine/scene/events.js';
import type { Scene } from '../../engine/scene/scene.js';
import { optionalToAwait } from '../../engine/values/errors.js';
import type { Interaction } from '../input/interaction.js';
import { renderChrome, renderFront, type ChromeState, type Control } from './chrome.js';
import { translator } from './messages.js';
import type { OverlayAnchors } from './overlay.js';
import type { ScenePlayerElement } from './player.js';
import type { TemplateLoader } from './template-loader.js';

interface Parts {
  frame: HTMLElement;
  scene: Scene;
  overlays: OverlayAnchors;
  templates: TemplateLoader;
  interaction: Interaction;
}

/** What a player's own buttons, captions and covers show, and what a press on a button does. */
export class PlayerControls {
  /** Holds those that come before the scene in the order of Tab. */
  readonly front: HTMLElement = Object.assign(document.createElement('div'), { className: 'chrome front' });
  phase: ChromeState['phase'] = 'loading';
  /** Whether the player is paused by its own button. */
  isHeld = false;

  readonly #player: ScenePlayerElement;
  readonly #parts: Parts;
  readonly #translate = translator(() => this.#player.messages);

  constructor(player: ScenePlayerElement, parts: Parts) {
    this.#player = player;
    this.#parts = parts;
  }

  /** Fills `front`, and gives the rest. */
  render(): TemplateResult {
    const state = this.#state();
    this.#parts.frame.inert = this.isHeld;
    render(renderFront(state), this.front);
    return renderChrome(state);
  }

  #state(): ChromeState {
    const [player, { overlays, scene, templates }] = [this.#player, this.#parts];
    const isLoading = scene.loads.isBusy && (this.phase === 'loading' || templates.isLoading);
    const canFillScreen = player.ownerDocument.fullscreenEnabled;
    const controls = new Set(player.controls as readonly Control[]);
    if (controls.size && templates.activity?.hasPhrases) controls.add('captions');
    // A button that goes must not take the focus with it.
    const leaving = (act: () => unknown) => (): void => {
      player.focus({ preventScroll: true });
      act();
    };
    return {
      isHeld: this.isHeld,
      phase: this.phase,
      progress: isLoading ? scene.loads.loaded / scene.loads.total : undefined,
      controls: [...controls].filter((control) => control !== 'fullscreen' || canFillScreen),
      isOn: {
        pause: player.paused,
        mute: player.muted,
        captions: player.captions,
        fullscreen: canFillScreen && player.matches(':fullscreen'),
      },
      caption: scene.sound.caption || (player.captions ? templates.phrase : ''),
      skip: templates.showsSkipButton ? leaving(() => player.run({ type: 'skip' })) : undefined,
      start: scene.startGate.isWaiting ? leaving(() => scene.startGate.open()) : undefined,
      translate: this.#translate,
      press: (control) => this.#press(control),
      onOverlayChange: (event) => overlays.take(event.currentTarget as HTMLSlotElement),
    };
  }

  #press(control: Control): void {
    const player = this.#player;
    if (control === 'pause') {
      this.isHeld = player.paused = !player.paused;
      this.#parts.interaction.drags.cancelAll();
    } else if (control === 'mute') player.muted = !player.muted;
    else if (control === 'captions') player.captions = !player.captions;
    else if (control === 'back') player.back();
    else if (control === 'fullscreen') {
      const change = player.matches(':fullscreen')
        ? player.ownerDocument.exitFullscreen()
        : player.requestFullscreen();
      change.catch((error: Error) =>
        this.#parts.scene.host.report('renderer', `Full screen was refused: ${error.message}`),
      );
    } else if (player.dispatchEvent(sceneEvent('scene-replay', { name: null }, true))) {
      void optionalToAwait(player.reset());
      player.play();
    }
  }
}
