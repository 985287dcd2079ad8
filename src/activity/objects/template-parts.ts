import type { SceneObjectElement } from '../../engine/props/element-types.js';
import type { TemplateHost } from '../../engine/scene/template-host.js';
import { NATIVE_FORMAT, type Template } from '../template.js';
import { mapOf, textOf, type Data } from '../values.js';
import { Members } from './members.js';

/** What `toJSON()` keeps of a template. The old format's actions would mean something else in a native one. */
export class TemplateParts {
  readonly #template: Template;
  readonly #members: Members;
  readonly #host: TemplateHost;

  constructor(template: Template, members: Members, host: TemplateHost) {
    this.#template = template;
    this.#members = members;
    this.#host = host;
  }

  sections(): Data {
    const { isNative, actions, triggers, variables, audio, views, metadata, assets } = this.#template;
    return isNative
      ? { format: NATIVE_FORMAT, actions, triggers, variables, audio, views, metadata, assets }
      : {};
  }

  keysOf(element: SceneObjectElement): Data {
    const { isNative, data } = this.#members.memberOf(element);
    const keys = isNative ? ['actions', 'states', 'states-aliases', 'transition', 'var-name'] : [];
    return Object.fromEntries(keys.filter((key) => data[key] != null).map((key) => [key, data[key]]));
  }

  definitions(): Data {
    const { isNative, objects } = this.#template;
    const withUrl = (object: Data): Data =>
      typeof object.src === 'string' && object.src
        ? { ...object, src: this.#host.resolveUrl(object.src) }
        : object;
    return isNative
      ? Object.fromEntries(Object.entries(objects).map(([name, object]) => [name, withUrl(mapOf(object))]))
      : {};
  }

  isMade(element: Element): boolean {
    return this.#members.made.has(element);
  }

  authored(): { objects: Data; top: string[] } {
    const template = this.#template;
    if (template.isNative) return { objects: template.objects, top: template.sceneObjects.map(textOf) };

    // Actions may have changed the running objects' types and places, so the old format is translated afresh.
    const host = { ...this.#host, report: (): void => undefined };
    const [fragment, objects] = [document.createDocumentFragment(), new Map<string, Data>()];
    new Members(template, host).build(template.sceneObjects, fragment);
    const add = (parent: ParentNode): string[] =>
      ([...parent.children] as SceneObjectElement[]).map((element) => {
        const { 'object-name': given, ...props } = element.getProps({ authored: true });
        let name = textOf(given);
        while (objects.has(name)) name += '-copy';
        const object: Data = { type: host.typeOf(element), ...props };
        objects.set(name, object);
        if (element.firstChild) object.children = add(element);
        return name;
      });
    return { top: add(fragment), objects: Object.fromEntries(objects) };
  }
}
