import type { TemplateHost } from '../../engine/scene/template-host.js';
import type { Template } from '../template.js';
import { isMap, own, type Data } from '../values.js';

/** A scene's named actions and its triggers. The markup's come before the template's, and may change. */
export class ActionTable {
  readonly #template: Template;
  readonly #markup: TemplateHost['markup'];

  constructor(template: Template, markup: TemplateHost['markup']) {
    this.#template = template;
    this.#markup = markup;
  }

  get(name: string): unknown {
    return own(this.#markup().actions, name) ?? own(this.#template.actions, name);
  }

  all(): Data {
    return { ...this.#template.actions, ...this.#markup().actions };
  }

  triggeredBy(on: string): unknown[] {
    const all = [...Object.values(this.#template.triggers), ...Object.values(this.#markup().triggers)];
    return all.filter(isMap).flatMap((trigger) => (trigger.on === on ? [trigger.action] : []));
  }
}
