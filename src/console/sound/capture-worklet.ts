// Runs on the audio thread, whose globals TypeScript's DOM types leave out.
declare class AudioWorkletProcessor {
  readonly port: MessagePort;
}
declare function registerProcessor(name: string, processor: typeof AudioWorkletProcessor): void;

/** Hands each block of the microphone's samples to the page, until the page sends a message. */
class Capture extends AudioWorkletProcessor {
  private wanted = true;

  constructor() {
    super();
    this.port.onmessage = () => (this.wanted = false);
  }

  process([input]: Float32Array[][]): boolean {
    if (input?.[0]) this.port.postMessage(input[0]);
    return this.wanted;
  }
}

registerProcessor('capture', Capture);

export {};
