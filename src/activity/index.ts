import type { TemplateHost, TemplateSource } from '../engine/template-host.js';
import { loadFonts } from './legacy/text.js';
import { buildObjects } from './objects.js';
import { readTemplate } from './source.js';

export interface OpenedTemplate {
  /** What its relative URLs resolve against, if it came from a URL. */
  url: string | undefined;
  fit: 'cover' | undefined;
  objects: DocumentFragment;
}

/** Reads a template and makes its objects, without touching the player. */
export async function openTemplate(source: TemplateSource, host: TemplateHost): Promise<OpenedTemplate> {
  const { template, url } = await readTemplate(source, host);
  await loadFonts(Object.values(template.objects), host);
  const fit = template.metadata['stage-size'] === 'cover' ? 'cover' : undefined;
  return { url, fit, objects: buildObjects(template, host) };
}
