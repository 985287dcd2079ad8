#!/bin/sh
# Makes the narration of the phonics lesson. Needs espeak-ng and sox.
set -eu
assets="$(dirname "$0")/../../stories/assets/lessons"
mkdir -p "$assets/en" "$assets/es"

# Takes a file's name, the English words and the Spanish words.
speak() {
  espeak-ng -v en-gb+f3 -s 135 -p 60 --stdout "$2" | sox -V1 -R -t wav - -C 32 "$assets/en/$1.mp3" gain -n -4
  espeak-ng -v es+f3 -s 135 -p 60 --stdout "$3" | sox -V1 -R -t wav - -C 32 "$assets/es/$1.mp3" gain -n -4
}

speak first 'Which one starts with S?' '¿Cuál empieza por ese?'
speak sort 'Does it start with S?' '¿Empieza por ese?'
speak find 'Find the words that start with S. The snake eats soup with a cat.' \
  'Busca las palabras que empiezan por ese. La serpiente come sopa con un gato.'
speak spell 'Sun. Type its name.' 'Sol. Escribe su nombre.'
speak sun sun sol
speak cat cat gato
speak fish fish pez
speak soup soup sopa
speak snake snake serpiente
speak moon moon luna
