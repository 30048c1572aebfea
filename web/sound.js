// Plays the game's sounds. A browser allows none until the visitor has pressed or touched something.

/** @type {AudioContext | undefined} */
let context;
/** @type {Map<number, AudioBuffer>} */
const clips = new Map();

function allowSound() {
  if (!window.AudioContext || navigator.userActivation?.hasBeenActive === false) return;
  context ??= new AudioContext();
  if (context.state !== "running") context.resume().catch(() => {});
}

for (const name of ["keydown", "pointerdown", "pointerup"]) addEventListener(name, allowSound, { capture: true });

/**
 * @param {number} id The same whenever the samples are.
 * @param {Float32Array} samples One channel. It is a view of the game's memory, and is copied.
 * @param {number} rate
 * @param {number} left
 * @param {number} right
 * @param {number} delay In seconds.
 */
export function playSound(id, samples, rate, left, right, delay) {
  // A context that is not running would save the sounds up, and play them all at once.
  if (context?.state !== "running") return;
  let buffer = clips.get(id);
  if (!buffer) {
    buffer = context.createBuffer(1, samples.length, rate);
    buffer.getChannelData(0).set(samples);
    clips.set(id, buffer);
  }
  const source = new AudioBufferSourceNode(context, { buffer });
  const stereo = new ChannelMergerNode(context, { numberOfInputs: 2 });
  for (const [channel, gain] of [left, right].entries()) {
    source.connect(new GainNode(context, { gain })).connect(stereo, 0, channel);
  }
  stereo.connect(context.destination);
  source.onended = () => stereo.disconnect();
  source.start(context.currentTime + delay);
}
