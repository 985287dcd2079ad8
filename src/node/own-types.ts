// The types that the program has defined, kept only so that templates and pages can be checked against them.
import type { ActionRunner } from '../engine/scene/actions.js';
import type { ComponentDefinition } from '../engine/scene/registry.js';

// A server may load a module twice, so the last definition counts.
export const components = new Map<string, ComponentDefinition>();
export const actions = new Map<string, ActionRunner>();
