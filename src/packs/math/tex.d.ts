// The part of MathJax that is used. scripts/build/tex.mjs makes the module.
declare module '#tex' {
  export interface SvgNode {
    kind: string;
    attributes: Record<string, string | number | undefined>;
    children: SvgNode[];
    /** Of a text node. */
    value?: string;
  }

  export interface MathNode {
    kind: string;
    isInferred: boolean;
    childNodes: (MathNode | null)[];
    attributes: { getAllAttributes(): Record<string, unknown> };
    getText(): string;
  }

  export class TeX {
    constructor(options: object);
  }

  export class SVG {
    math: { root: MathNode };
    constructor(options: object);
    measureTextNode(text: SvgNode): { w: number; h: number; d: number };
  }

  export class HTMLDocument {
    constructor(page: unknown, adaptor: unknown, options: { InputJax: TeX; OutputJax: SVG });
    convert(tex: string, options: object): SvgNode;
  }

  export function liteAdaptor(): { createDocument(): unknown };
  export const packages: string[];
  export const outlines: Record<string, () => Promise<{ default: string[] }>>;
}
