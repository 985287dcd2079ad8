import type { SceneHost } from '../../engine/scene/host.js';
import { oncePerTick } from '../../engine/time/tasks.js';
import { messageOf } from '../../engine/values/errors.js';
import { isRecord } from '../../engine/values/numbers.js';

type Data = Record<string, unknown>;
type Player = HTMLElement & { actions?: unknown; triggers?: unknown };

const mapOf = (value: unknown): Data => (typeof value === 'object' ? { ...value } : {});

/** The actions and triggers that a page gives a player: as properties, or in a child `<script>` of JSON. */
export class MarkupActions {
  readonly #player: Player;
  readonly #host: Pick<SceneHost, 'report'>;
  readonly #onFound: () => void;
  #script: Element | undefined;
  #parsed: { text: string; data: Data } = { text: '', data: {} };
  /** Asks for the interpreter, if there is anything for it. */
  readonly check = oncePerTick(() => {
    if (this.#player.isConnected && (this.#player.actions ?? this.#player.triggers ?? this.#script))
      this.#onFound();
  });

  constructor(player: Player, host: Pick<SceneHost, 'report'>, onFound: () => void) {
    this.#player = player;
    this.#host = host;
    this.#onFound = onFound;
  }

  /** Takes an element inside the player, if it is such a script. */
  notice(element: Element): void {
    if (
      element === this.#script ||
      !element.matches('script[type="application/json" i]') ||
      element.parentNode !== this.#player
    )
      return;
    this.#script = element;
    this.check();
  }

  read(): { actions: Data; triggers: Data } {
    const text = this.#script?.parentNode === this.#player ? this.#script.textContent.trim() : '';
    if (text !== this.#parsed.text) this.#parsed = { text, data: this.#parse(text) };
    const { actions, triggers } = this.#parsed.data;
    return {
      actions: { ...mapOf(actions), ...mapOf(this.#player.actions) },
      triggers: { ...mapOf(triggers), ...mapOf(this.#player.triggers) },
    };
  }

  #parse(text: string): Data {
    try {
      return [JSON.parse(text || '{}')].find(isRecord) ?? {};
    } catch (error) {
      this.#host.report('bad-template', `Its <script> is not valid JSON: ${messageOf(error)}`);
      return {};
    }
  }
}
