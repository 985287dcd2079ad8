/** Writes which chunk holds each module that is loaded on demand, so that the `pack` command can leave some out. */
export const fileList = (fileName) => ({
  name: 'file-list',
  generateBundle(_options, bundle) {
    const chunks = Object.values(bundle).filter(({ isDynamicEntry }) => isDynamicEntry);
    const files = chunks.flatMap((chunk) => {
      const id = (chunk.facadeModuleId ?? chunk.moduleIds.at(-1)).replaceAll('\\', '/');
      const [, module] = /.*\/dist\/(.*?)(?:\/index)?\.js$/.exec(id) ?? [];
      return module ? [[module.replace('rectangle', 'rect'), chunk.fileName]] : [];
    });
    this.emitFile({ type: 'asset', fileName, source: JSON.stringify(Object.fromEntries(files)) });
  },
});
