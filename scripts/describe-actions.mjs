// What editors say about the built-in action types. `npm run generate` fails if one is missing.

/** On each line: the type, its keys, and what it does. */
const TABLE = `
action | id | Runs the action named by "id".
sequence | data on-interrupt | Runs actions one after another.
sequence-data | data on-interrupt | The same as "sequence".
parallel | data | Runs actions together, and waits for all of them.
parallel-by-tag | tag | Runs together every named action that has a tag.
workflow | data key on-end | A sequence that goes on where it last stopped.
empty | duration | Waits for "duration" milliseconds.
remove-flows | flow-tag | Stops the running actions that have a tag.
finish-flows | tag | Finishes the running actions that have a tag, so that what follows them starts.
remove-flow-tag | tag | Takes a tag off the actions that led here.
skip | | Skips what is skippable.
hide-skip | | Hides the Skip button.
start-skip-region | | Shows the Skip button.
end-skip-region | | Hides the Skip button, and ends skipping.
set-interval | id interval action | Runs "action" again and again. It needs "start-activity" first.
remove-interval | id | Cancels the interval or timeout counter "id".
set-timeout | interval action | Runs "action" once, later.
start-timeout-counter | id interval action autostart | Counts bumps, and runs "action" when they stop.
next-timeout-counter | id | Bumps the timeout counter "id".
set-variable | var-name var-value | Sets a variable.
set-variable-list | var-names values shuffled | Sets several variables.
copy-variable | var-name from | Copies the variable "from".
copy-variables | var-names from-list shuffled | Copies the variables in "from-list".
copy-current-user-to-variable | var-name | Puts the player's user in a variable.
set-random | var-name start end | Sets a variable to a whole number from "start" to "end".
counter | counter-id counter-action counter-value | Counts in a variable.
calc | var-name operation value-1 value-2 | Does a sum: "plus", "div-floor" or "div-ceil".
string-operation | var-name operation string options | Cuts text ("subs") or pads it ("right-pad").
map-value | var-name value from to | Finds "value" in the list "from", and stores its twin in the list "to".
clear-vars | | Clears the variables and the score.
vars-var-provider | from variables provider-id shuffled on-end | Hands out the values of the variables in "from".
lesson-var-provider | from variables provider-id shuffled limit repeat on-end | Hands out the items of the data set "from".
log | message | Writes "message" to the console.
log-var | var-name | Writes a variable to the console.
test-var-scalar | var-name value success fail | Tests whether a variable equals "value".
test-value | value1 value2 success fail | Tests whether two values are equal.
test-var-list | var-names values success fail | Tests whether variables equal "values".
test-var-inequality | var-name inequality value success fail | Compares a variable with "value".
test-expression | expression success fail | Tests an expression.
test-random | chance success fail | Succeeds by chance.
test-var-list-at-least-one-true | var-names success fail | Tests whether any of some variables is true.
test-var | var var-name property success fail | Tests whether "var" and a variable agree in one property.
test-transitions-collide | transition-1 transition-2 success fail | Tests whether two objects touch.
test-transition-and-pointer-collide | transition success fail | Tests whether a drag is over the object "transition".
test-transitions-and-pointer-collide | transitions action-params success fail | Runs a branch for each object that a drag enters or leaves.
case | value options | Runs the option that "value" names.
state | target id | Gives an object its state "id", and then the params.
mass-state | targets id | Gives several objects their state "id".
set-attribute | target attr-name attr-value | Sets one prop of an object.
set-text | target text | Sets the text of an object.
show-view | id | Shows the view "id", and hides the other objects.
transition | transition-id to from transition-tag kill-after | Moves an object's props to those in "to". "to.duration" is in seconds.
stop-transition | id | Stops the transition "id".
move | transition-id graph from to | Walks an object through a graph, by the fewest hops.
create-object | root-object data target on-emit emit-interval max-count | Makes "root-object" from the definitions in "data".
propagate-objects | id from | Fills the object "id" from the data set "from".
path-animation | target state | Draws an animated path if "state" is "play", else clears it.
clear-painting-area | target | Erases a painting.
set-traffic-light | target value | Lights the lamp "value".
counter-inc | target | Adds 1 to a counter object.
timer-start | target | Starts a timer object.
timer-reset | target | Gives a timer object its full time again.
play-object | target | Plays a timeline, a sound, a video or the like.
go-to-step | target id | Opens the step "id" of a lesson.
component-action | target action | Calls the object's method "action", with the params.
animation | target id track loop | Plays a character's clip "id".
add-animation | target id track loop | Plays a character's clip "id" after the current one.
remove-animation | target track | Fades out a character's track.
start-animation | target | Starts a character that stands still.
set-skin | target skin | Changes a character's skin.
set-slot | target slot-name image slot-attachment-name attachment region | Shows a picture in a character's slot.
animation-props | target props | Turns or places a character.
char-movement | transition-id target action | Walks a character to an object.
audio | id audio start duration volume loop | Plays the sound "id". Times are in seconds.
placeholder-audio | var-name id start duration offset | Plays a sound that fields of a variable describe.
mute-background-music | | Silences the music.
unmute-background-music | | Brings the music back.
animation-sequence | target audio start duration track data | Plays speech, and moves a character's mouth.
text-animation | target audio start duration animation fill data | Plays speech, and highlights the chunks of a text.
animate-next-text | target | Highlights the next chunk of a text.
reset-animate-text | target | Makes the first chunk the next again.
play-video | target src start end | Plays a video to its end. Times are in seconds.
stop-video | target | Stops and rewinds a video.
reset-video | target | Plays a video from its start.
flipbook-init | target on-finish | Closes a book.
flipbook-read-cover | target read | Reads the cover.
flipbook-flip-forward | target read | Turns to the next spread.
flipbook-flip-backward | target read | Turns to the spread before.
flipbook-read-left | target | Reads the left page.
flipbook-read-right | target | Reads the right page.
question-pick | id value restrict-count on-check on-uncheck | Selects or deselects an answer to the question "id".
question-test | id value success fail | Tests whether an answer is selected.
question-check | id answer success fail finish | Scores the selection against "answer".
question-count-answers | id answer empty partial full overfull | Branches on how many answers are selected.
question-highlight | id answer success fail | Runs a branch for each selected answer.
question-reset | id answer incorrect-only? | Clears the selection.
question-arrange | id options placeholders | Moves the selected answers to their places.
show-question | data | Asks the page to show a question.
hide-question | | Asks the page to hide its question.
show-guide | | Asks the page to show its guide.
hide-guide | | Asks the page to hide its guide.
highlight-guide | | Asks the page to highlight its guide.
restore-guide | | Asks the page to put its guide back as it was.
upload-screenshot | | Gives the page a picture of the stage.
start-audio-recording | | Records from the microphone, if the player allows it.
stop-audio-recording | var-name | Ends the recording, and stores its URL.
start-activity | | Starts the activity, and its time.
stop-activity | | Stops the activity unfinished.
finish-activity | | Finishes the activity. Nothing after it in a sequence runs.
pick-correct | concept-name | Scores a right answer.
pick-wrong | concept-name option | Scores a wrong answer.
set-current-concept | value | Tells the page what is being asked.
reset-question-attempt | | Makes the next answer count as a first attempt.
scene | scene-id | Asks the page to go to a scene.
location | location-id | Asks the page to go to a location.
scene-exit | exit-point | Asks the page to leave the scene.
set-progress | var-name var-value | Sets a variable that outlives the scene.
callback | callback | Calls a function. Only an action that is built in code can hold one.
announce | text | Speaks "text" to screen readers.
`;

export const ACTIONS = Object.fromEntries(
  TABLE.trim()
    .split('\n')
    .map((line) => line.split('|').map((cell) => cell.trim()))
    .map(([type, keys, description]) => [type, { description, keys: keys.match(/\S+/g) ?? [] }]),
);

/** The keys that every type has. */
export const ANY_ACTION_KEYS = {
  params: 'Values for this action and those that it starts.',
  tags: 'Names by which other actions can stop or finish it.',
  'unique-tag': 'It does not start while an action with this tag is running.',
  skippable: 'Skipping ends it.',
  'return-immediately': 'What follows does not wait for it.',
  'from-params': 'Fills in keys from params: [{"param-property", "action-property"}].',
  'from-var': 'Fills in keys from variables: [{"var-name", "action-property"}].',
  'from-expression': 'Fills in keys from expressions: [{"expression", "action-property"}].',
  'from-progress': 'Fills in keys from progress: [{"progress-property", "action-property"}].',
  'from-var-object': 'Fills in keys from the position of the object that a variable names.',
};

/** The keys whose value is an action, or its name. */
export const BRANCH_KEYS = {
  success: 'Runs if the test passes.',
  fail: 'Runs if the test fails.',
  finish: 'Runs in an assessment, whatever the answer.',
  empty: 'Runs if nothing is selected.',
  partial: 'Runs if too few are selected.',
  full: 'Runs if enough are selected.',
  overfull: 'Runs if too many are selected.',
  'on-end': 'Runs when nothing is left.',
  'on-interrupt': 'Runs if it is stopped early.',
  'on-check': 'Runs when the answer is selected.',
  'on-uncheck': 'Runs when the answer is deselected.',
  'on-emit': 'Runs for each new object.',
  'on-finish': 'Runs when the last spread is reached.',
};

/** The keys that mean the same in every type that has them. The type's sentence explains the rest. */
export const ACTION_KEYS = {
  target: 'The name of an object.',
  targets: 'The names of objects.',
  'transition-id': 'The name of the object that moves.',
  'var-name': 'The name of a variable.',
  'var-names': 'The names of variables.',
  'var-value': 'The value to store.',
  variables: 'The names of the variables that get the items.',
  'provider-id': 'A name under which it remembers what it has handed out.',
  'attr-name': 'The attribute name of the prop.',
  'attr-value': 'Its new value.',
  'counter-id': 'The name of the variable.',
  'counter-action': '"increase", "decrease" or "reset".',
  'counter-value': 'What "reset" sets it to.',
  interval: 'A time in milliseconds.',
  inequality: '"<=" or ">=".',
  chance: 'From 0 to 1.',
  shuffled: 'Takes them in a random order.',
  track: 'The number of the track. Clips on different tracks play together.',
  read: 'Whether the actions of the pages run.',
};
