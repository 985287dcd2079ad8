// What stands behind each tag while it is in a player. It is kept out of the wrappers, whose methods are public.
import type { Lesson } from './lesson/lesson.js';
import type { Part } from './question/part.js';
import type { Question } from './question/question.js';
import type { Step } from './step/wrapper.js';

export const lessons = new WeakMap<Element, Lesson>();
export const steps = new WeakMap<Element, Step>();
export const questions = new WeakMap<Element, Question>();
export const parts = new WeakMap<Element, Part>();
export const fields = new WeakMap<Element, HTMLInputElement>();
