/** Channels this strongly alike are copies of each other, one of them perhaps wired backwards. */
const COPY_CORRELATION = 0.3;

/** Returns a function that mixes each piece of one stream to mono, without letting channels cancel out. */
export function createMixdown(): (channels: readonly Float32Array[]) => Float32Array {
  const polarities: number[] = [];
  return (channels) => {
    const mono = new Float32Array(channels[0]?.length ?? 0);
    channels.forEach((channel, index) => {
      const likeness = index === 0 ? 0 : correlation(mono, channel);
      if (Math.abs(likeness) > COPY_CORRELATION) polarities[index] = Math.sign(likeness);
      const gain = (polarities[index] ?? 1) / channels.length;
      for (let i = 0; i < mono.length; i++) mono[i]! += gain * channel[i]!;
    });
    // One NaN or infinity from a floating-point file would deafen every filter downstream.
    for (let i = 0; i < mono.length; i++) if (!(Math.abs(mono[i]!) < 1e6)) mono[i] = 0;
    return mono;
  };
}

function correlation(a: Float32Array, b: Float32Array): number {
  let shared = 0;
  let energyA = 0;
  let energyB = 0;
  for (let i = 0; i < a.length; i++) {
    shared += a[i]! * b[i]!;
    energyA += a[i]! * a[i]!;
    energyB += b[i]! * b[i]!;
  }
  return shared / Math.sqrt(energyA * energyB) || 0;
}
