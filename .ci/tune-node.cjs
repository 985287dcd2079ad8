// Every Node process of a run loads this first. Node 20 optimises functions that will hardly run again,
// which costs the linters and compilers a seventh of their time. NODE_OPTIONS does not take the flag.
if (process.versions.node.startsWith('20.'))
  require('node:v8').setFlagsFromString('--interrupt-budget=600000');
