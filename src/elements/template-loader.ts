import { resolveUrl } from '../engine/assets/pictures.js';
import { isAbort, isSceneError, messageOf, sceneError } from '../engine/errors.js';
import type { SceneNode } from '../engine/node.js';
import { getComponent } from '../engine/registry.js';
import type { Fit } from '../engine/render/fit.js';
import type { View } from '../engine/render/view.js';
import type { Scene } from '../engine/scene.js';
import { templateTools, type TemplateHost, type TemplateSource } from '../engine/template-host.js';
import { nodeOf } from '../engine/wrapper.js';

function createObject(type: string, props: Record<string, unknown>): HTMLElement {
  const component = getComponent(type)!;
  const element = document.createElement(component.tagName);
  // Through the table of props, so that a template cannot reach any other property of the element.
  for (const prop of component.props.values()) {
    if (Object.hasOwn(props, prop.attribute)) nodeOf(element)!.assign(prop, props[prop.attribute]);
  }
  return element;
}

/** Loads a player's templates, and keeps their objects in its shadow root. */
export class TemplateLoader {
  readonly root = Object.assign(document.createElement('div'), { hidden: true });
  assetBase = '';
  /** How the template asks to be fitted. */
  fit: Fit | undefined;
  /** Whether the last load failed, so that asking for the same one again is a retry. */
  hasFailed = false;
  /** Whether a template, or the files that it starts with, is on its way. */
  isLoading = false;
  /** Called when a template has replaced the one before, and when loading ends. */
  onChange = (): void => undefined;

  readonly #scene: Scene;
  readonly #view: View;
  readonly #player: HTMLElement;
  #source: TemplateSource | undefined;
  #baseUrl: string | undefined;
  #loading: AbortController | undefined;

  constructor(scene: Scene, view: View, player: HTMLElement) {
    this.#scene = scene;
    this.#view = view;
    this.#player = player;
  }

  owns({ element }: SceneNode): boolean {
    return this.root.firstChild !== null && this.root.contains(element);
  }

  resolveUrl(url: string): string {
    const pageUrl = this.#player.baseURI;
    if (this.assetBase && /^\/(?!\/)/.test(url))
      return resolveUrl(this.assetBase.replace(/\/+$/, '') + url, pageUrl);
    return resolveUrl(url, this.#baseUrl ?? pageUrl);
  }

  /** Replaces the template, and resolves when it is drawn. A failure leaves the old one in place. */
  async load(source: TemplateSource): Promise<void> {
    const signal = this.#overtake();
    const shown = this.#show(source, signal);
    this.isLoading = true;
    this.#scene.loads.track(shown);
    try {
      await shown;
      await this.#view.settle();
      signal.throwIfAborted();
    } finally {
      if (!signal.aborted) this.isLoading = false;
      this.onChange();
    }
  }

  /** Starts the current template again. */
  async reload(): Promise<void> {
    if (this.#source) await this.load(this.#source);
  }

  clear(): void {
    this.#overtake();
    this.root.replaceChildren();
    this.fit = this.#source = undefined;
    this.onChange();
  }

  #overtake(): AbortSignal {
    this.#loading?.abort(new DOMException('A newer template has replaced this one.', 'AbortError'));
    this.hasFailed = this.isLoading = false;
    return (this.#loading = new AbortController()).signal;
  }

  async #show(source: TemplateSource, signal: AbortSignal): Promise<void> {
    const host: TemplateHost = {
      ...templateTools,
      page: this.#player.ownerDocument,
      signal,
      createObject,
      report: (code, message) => this.#scene.host.report(code, message),
    };
    try {
      const activity = await import('../activity/index.js').catch((error: unknown) => {
        throw sceneError('asset', `Could not load the kit's template reader: ${messageOf(error)}`, error);
      });
      const template = await activity.openTemplate(source, host);
      signal.throwIfAborted();
      this.#source = source;
      this.#baseUrl = template.url;
      this.fit = template.fit;
      this.root.replaceChildren(template.objects);
      this.onChange();
    } catch (error) {
      signal.throwIfAborted();
      if (isAbort(error)) throw error;
      const fault = isSceneError(error)
        ? error
        : sceneError('bad-template', `The template is unusable: ${messageOf(error)}`, error);
      this.hasFailed = true;
      this.#scene.host.report(fault.code, fault.message);
      throw fault;
    }
  }
}
