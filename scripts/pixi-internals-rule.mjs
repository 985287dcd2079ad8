const PRIVATE_TAGS = ['internal', 'ignore', 'private'];

/** An ESLint rule against using a member that Pixi's own declarations mark as not public. */
export const pixiInternals = {
  create(context) {
    const services = context.sourceCode.parserServices;
    function check(name, symbol) {
      if (!symbol?.declarations?.some((each) => each.getSourceFile().fileName.includes('/pixi.js/'))) return;
      if (symbol.name.startsWith('_') || symbol.getJsDocTags().some((tag) => PRIVATE_TAGS.includes(tag.name)))
        context.report({
          node: name,
          message: `Pixi's "${symbol.name}" is internal. Use it in src/engine/render.`,
        });
    }
    return {
      'MemberExpression[computed=false]': ({ property }) =>
        check(property, services.getSymbolAtLocation(property)),
      'ObjectPattern > Property[computed=false]': ({ key, parent }) =>
        check(key, services.getTypeAtLocation(parent).getProperty(key.name ?? key.value)),
    };
  },
};
