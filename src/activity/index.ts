import type { LoadOptions, TemplateHost, TemplateSource } from '../engine/scene/template-host.js';
import { Activity } from './activity.js';
import { loadFonts } from './legacy/text.js';
import { loadTypes } from './objects/types.js';
import { readTemplate } from './read/source.js';
import { checkTemplate, withFragments } from './template.js';

export type { Activity } from './activity.js';
export { checkActivityState } from './state/activity-state.js';
export { validate, type TemplateProblem } from './validate.js';

/** Reads a template and makes its objects, without touching the player. `url` is where it came from. */
export async function openTemplate(
  source: TemplateSource,
  options: LoadOptions,
  host: TemplateHost,
  progress: Map<string, unknown>,
): Promise<{ activity: Activity; url?: string }> {
  const read = await readTemplate(source, { ...host, baseUrl: host.page.baseURI });
  const template = withFragments(read.template, options.fragments, host);
  await Promise.all([
    loadTypes(template, host),
    template.isNative || loadFonts(Object.values(template.objects), host),
  ]);
  host.signal.throwIfAborted();
  return { activity: new Activity(template, options, host, progress), url: read.url };
}

/** An activity with no template, for a player whose markup has actions. */
export function openMarkup(
  options: LoadOptions,
  host: TemplateHost,
  progress: Map<string, unknown>,
): Activity {
  return new Activity(
    checkTemplate({ format: 'scene-player/1', metadata: { autostart: true } }, '', host),
    options,
    host,
    progress,
  );
}
