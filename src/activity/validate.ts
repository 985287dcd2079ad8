import type { LoadOptions, TemplateSource, TemplateTools } from '../engine/scene/template-host.js';
import { builtInActions } from './actions/index.js';
import { findDeadEnds } from './dead-ends.js';
import { GROUP_TYPES, IGNORED_TYPES, childNames, countObjects, isOldQuestion } from './objects/outline.js';
import { loadTypes } from './objects/types.js';
import { readTemplate } from './read/source.js';
import { INTERCEPTOR_LISTS } from './run/interceptors.js';
import { TEMPLATE_KEYS, withFragments, type ReadingTools, type Template } from './template.js';
import { isMap, listOf, mapOf, own, textOf, type Data } from './values.js';

export interface TemplateProblem {
  code: 'missing-reference' | 'unknown-type' | 'bad-value' | 'bad-template' | 'limit' | 'asset';
  /** Where it is, such as `actions.intro.data[2].target`. */
  path: string;
  message: string;
  /** Set if it is a mistake only unless the page's own script makes up for it. */
  isWarning?: true;
}

/** The tools that a check needs. Node has them too. */
export type CheckingTools = ReadingTools &
  Pick<
    TemplateTools,
    | 'attributesOf'
    | 'camelCase'
    | 'canLoadTypes'
    | 'importAdvice'
    | 'loadType'
    | 'createActionRegistry'
    | 'messageOf'
    | 'nearestName'
    | 'pageActions'
    | 'types'
  >;

const split = (words: string): string[] => words.split(/\s+/);

/** The keys of an object that are not props of its tag. */
export const OBJECT_KEYS = split('type hidden children actions states states-aliases transition var-name');
const LEGACY_OBJECT_KEYS =
  split(`scale-x scale-y scaleX scaleY scene-name scene-layer name filter brightness highlight eager interpreter-mode
  editable? generated? alias links meshes metadata placeholder custom-data drag-n-drop collidable? overlay? enable? anim-offset animation
  width height offset dx dy el el-width el-height max skip pages init-value shadow-offset transition-name`);
/** The keys whose value is an action or its name. */
const BRANCHES = split(
  'success fail on-end on-interrupt on-check on-uncheck on-emit on-finish finish empty partial full overfull',
);
const TARGETS = split('target transition-id transition-1 transition-2 animation-target');
const TRIGGER_EVENTS = split('render start back swipe-left swipe-right swipe-up swipe-down');
const LIST_KEYS = ['tags', 'pick-event-param', ...INTERCEPTOR_LISTS];
const ACTION_KEYS = [
  ...BRANCHES,
  ...TARGETS,
  ...INTERCEPTOR_LISTS,
  ...split(`type id on data params tags tag unique-tag skippable return-immediately workflow-user-input editor-type pick-event-param options
    duration action interval flow-tag var-name var-names var-value value value1 value2 value-1 value-2 values from to start end counter-id
    counter-action counter-value variables provider-id shuffled limit repeat unique exclude-values exclude-property-values expression
    attr-name attr-value targets text transition transitions transition-tag kill-after track loop skin image slot-name audio volume offset
    fill src chance message props property var string operation inequality graph from-list root-object emit-interval max-count
    restrict-count placeholders action-params animation attachment region scene-id location-id exit-point concept-name option state read answer key name description`),
];

/** Finds what would be reported when the template plays, and keys that look misspelt. */
function findProblems(
  template: Template,
  missingFragments: string[],
  tools: CheckingTools,
): TemplateProblem[] {
  const { objects, actions, isNative } = template;
  const problems: TemplateProblem[] = [];
  const suggestion = (name: string, known: string[]): string => {
    const meant = name.length < 200 && known.length < 5000 && tools.nearestName(name, known);
    return meant ? ` Did you mean "${meant}"?` : '';
  };
  const fragmentAdvice = missingFragments.length
    ? ` It may be in the fragment ${missingFragments.map(tools.quote).join(' or ')}, which was not given.`
    : '';
  const checkKeys = (keys: string[], pathOf: (key: string) => string, known: string[]): void => {
    for (const key of keys.filter((each) => !known.includes(each))) {
      const advice = suggestion(key, known);
      if (advice)
        problems.push({ code: 'bad-value', path: pathOf(key), message: `"${key}" is ignored.${advice}` });
    }
  };
  const checkName = (name: unknown, path: string, kind: string, known: ReadonlySet<string>): void => {
    const text = textOf(name);
    if (known.has(text)) return;
    const isType = kind.endsWith('type');
    const missingImport = kind === 'object type' && tools.importAdvice(text);
    const advice = missingImport
      ? ` ${missingImport}`
      : suggestion(text, [...known]) || (isType ? '' : fragmentAdvice);
    problems.push({
      code: isType ? 'unknown-type' : 'missing-reference',
      path,
      message: text ? `There is no ${kind} ${tools.quote(text)}.${advice}` : `The ${kind} is missing.`,
    });
  };

  const objectNames = new Set(Object.keys(objects));
  const aliases = Object.values(objects).flatMap((object) =>
    ['transition', 'scene-name', 'name'].flatMap((key) => listOf(own(object, key))),
  );
  const targetNames = new Set([...objectNames, ...aliases.map(textOf)]);
  const makesObjects = Object.values(objects).some((object) => GROUP_TYPES.includes(own(object, 'type')));
  const actionNames = new Set(Object.keys(actions));
  const actionTypes = new Set([...builtInActions(tools).keys(), ...tools.pageActions.keys()]);
  const objectTypes = new Set([
    ...tools.types(),
    ...(isNative ? [] : [...GROUP_TYPES, ...IGNORED_TYPES].map(textOf)),
  ]);

  const checkAction = (action: unknown, path: string): void => {
    if (action == null) return;
    if (!isMap(action)) return checkName(action, path, 'action', actionNames);
    const entries = INTERCEPTOR_LISTS.flatMap((list) => listOf(action[list]));
    // What an interceptor fills in is not known until the template plays.
    const filled = entries.map((entry) => own(entry, 'action-property') ?? 'type');
    const isWritten = (key: string): boolean =>
      action[key] != null && !filled.includes(key) && !filled.includes('type');
    const { type } = action;
    if (!filled.includes('type')) checkName(type, `${path}.type`, 'action type', actionTypes);
    // The keys of a page's own type mean what the page says.
    if (tools.pageActions.has(textOf(type))) return;
    const hasSteps = /^(sequence|sequence-data|parallel|workflow)$/.test(textOf(type));
    const lacksSteps =
      hasSteps && action.data == null && !filled.includes('data') && !filled.includes('type');
    // However it is spelt, a list that nothing else explains was meant as the steps.
    const [stray] = Object.keys(action).filter(
      (key) => lacksSteps && Array.isArray(action[key]) && !LIST_KEYS.includes(key),
    );
    if (stray) {
      const message = `"${stray}" is ignored, so this ${textOf(type)} has no steps. Did you mean "data"?`;
      problems.push({ code: 'bad-value', path: `${path}.${stray}`, message });
    }
    checkKeys(
      Object.keys(action).filter((key) => key !== stray),
      (key) => `${path}.${key}`,
      ACTION_KEYS,
    );

    const references = [
      ...BRANCHES,
      ...(type === 'action' ? ['id'] : /interval|timeout/.test(textOf(type)) ? ['action'] : []),
    ];
    for (const key of references.filter(isWritten)) checkAction(action[key], `${path}.${key}`);
    if (hasSteps) listOf(action.data).forEach((step, i) => checkAction(step, `${path}.data[${i}]`));
    if (type === 'case')
      for (const [key, option] of Object.entries(mapOf(action.options)))
        checkAction(option, `${path}.options.${key}`);
    for (const key of makesObjects ? [] : TARGETS.filter(isWritten))
      checkName(textOf(action[key]).replace(/\.chunks\.\d+$/, ''), `${path}.${key}`, 'object', targetNames);
    if (type === 'mass-state' && !makesObjects && isWritten('targets'))
      listOf(action.targets).forEach((name, i) =>
        checkName(name, `${path}.targets[${i}]`, 'object', targetNames),
      );
    if (type === 'show-view' && isWritten('id'))
      checkName(action.id, `${path}.id`, 'view', new Set(Object.keys(template.views)));
    const target = own(objects, action.target);
    if (
      type === 'state' &&
      isWritten('id') &&
      isWritten('target') &&
      isMap(target) &&
      action.params == null &&
      !filled.length
    ) {
      checkName(
        action.id,
        `${path}.id`,
        'state',
        new Set(Object.keys({ ...mapOf(target.states), ...mapOf(target['states-aliases']) })),
      );
    }
  };

  const checkObject = (object: Data, path: string): void => {
    checkName(object.type, `${path}.type`, 'object type', objectTypes);
    const attributes = tools.attributesOf(textOf(object.type));
    // A prop may also be written by its property name.
    const props = new Set(attributes?.map(tools.camelCase));
    if (attributes && !isOldQuestion(object.type, isNative, tools))
      checkKeys(
        Object.keys(object).filter((key) => !props.has(tools.camelCase(key))),
        (key) => `${path}.${key}`,
        [...attributes, ...OBJECT_KEYS, ...(isNative ? [] : LEGACY_OBJECT_KEYS)],
      );
    childNames(object, isNative).forEach((child, i) =>
      checkName(child, `${path}.children[${i}]`, 'object', objectNames),
    );
    for (const [key, binding] of Object.entries(mapOf(object.actions))) {
      if (own(binding, 'on') == null)
        problems.push({
          code: 'bad-value',
          path: `${path}.actions.${key}.on`,
          message: 'The event is missing. Try "on": "click".',
        });
      checkAction(binding, `${path}.actions.${key}`);
    }
  };

  checkKeys(template.keys, (key) => key, TEMPLATE_KEYS);
  for (const name of template.sceneObjects) checkName(name, 'scene-objects', 'object', objectNames);
  for (const [name, object] of Object.entries(objects)) checkObject(mapOf(object), `objects.${name}`);
  for (const [name, action] of Object.entries(actions)) checkAction(mapOf(action), `actions.${name}`);
  for (const [name, trigger] of Object.entries(template.triggers)) {
    checkKeys([textOf(own(trigger, 'on'))], () => `triggers.${name}.on`, TRIGGER_EVENTS);
    checkAction(own(trigger, 'action') ?? '', `triggers.${name}.action`);
  }
  try {
    countObjects(template.sceneObjects, objects, isNative, tools);
  } catch (error) {
    problems.push({ code: 'limit', path: 'scene-objects', message: tools.messageOf(error) });
  }
  // A fragment that was not given may hold what is missing.
  for (const deadEnd of missingFragments.length ? [] : findDeadEnds(template))
    problems.push({ code: 'missing-reference', ...deadEnd, isWarning: true });
  return problems;
}

/** Never rejects: a template that cannot be read is one problem, with an empty path. */
export async function validate(
  source: TemplateSource,
  options: Pick<LoadOptions, 'fragments'>,
  tools: CheckingTools,
): Promise<TemplateProblem[]> {
  try {
    const repeats: TemplateProblem[] = [];
    const report = (code: 'bad-value', message: string): number => repeats.push({ code, path: '', message });
    const { template } = await readTemplate(source, {
      ...tools,
      report,
      baseUrl: globalThis.document?.baseURI,
    });
    const missing = template.fragments.filter((name) => own(options.fragments, name) == null);
    const whole = withFragments(template, options.fragments, tools);
    await loadTypes(whole, tools);
    return [...repeats, ...findProblems(whole, missing, tools)];
  } catch (error) {
    const { name, code } = error as Partial<TemplateProblem & Error>;
    return [
      { code: name === 'SceneError' ? code! : 'bad-template', path: '', message: tools.messageOf(error) },
    ];
  }
}
