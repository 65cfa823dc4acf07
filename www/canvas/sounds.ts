// Short sounds, synthesised with Web Audio.
export type Sound = "move" | "capture" | "win";

/** A note glides from one pitch to another, in hertz. Its start and its length are in seconds. */
type Note = [start: number, length: number, from: number, to?: number];

const SOUNDS: Record<Sound, { wave: OscillatorType; volume: number; notes: Note[] }> = {
  move: { wave: "sine", volume: 0.16, notes: [[0, 0.09, 420, 230]] },
  // A whistle, which starts as the piece arrives.
  capture: {
    wave: "triangle",
    volume: 0.1,
    notes: [
      [0.25, 0.09, 1500, 1750],
      [0.37, 0.22, 1500, 1850],
    ],
  },
  // A major arpeggio, after the whistle.
  win: {
    wave: "triangle",
    volume: 0.15,
    notes: [523, 659, 784, 1047].map((pitch, index) => [
      0.65 + 0.09 * index,
      index === 3 ? 0.5 : 0.16,
      pitch,
    ]),
  },
};
const ATTACK = 0.008;

let audio: AudioContext | undefined;

export function playSound(sound: Sound): void {
  // Some browsers are built without Web Audio. They stay silent.
  if (!("AudioContext" in window)) return;
  audio ??= new AudioContext();
  // A browser refuses until the user has touched the page. The notes would then pile up and sound all at once.
  if (audio.state === "suspended" && "userActivation" in navigator && !navigator.userActivation.hasBeenActive)
    return;
  void audio.resume();
  const { wave, volume, notes } = SOUNDS[sound];
  for (const [delay, length, from, to = from] of notes) {
    const start = audio.currentTime + delay;
    const [oscillator, envelope] = [
      new OscillatorNode(audio, { type: wave }),
      new GainNode(audio, { gain: 0 }),
    ];
    oscillator.frequency.setValueAtTime(from, start).exponentialRampToValueAtTime(to, start + length);
    envelope.gain
      .setValueAtTime(0, start)
      .linearRampToValueAtTime(volume, start + ATTACK)
      .exponentialRampToValueAtTime(0.001, start + length);
    oscillator.connect(envelope).connect(audio.destination);
    oscillator.start(start);
    oscillator.stop(start + length);
  }
}
