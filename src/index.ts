export { replay, type ReplayEvent, type ReplayOptions } from './replay/replay.js';
export { transcribe, type TranscribeOptions, type Transcript } from './replay/transcribe.js';
export { createPipeline, type PipelineSettings, type RadioPipeline } from './replay/virtual-pipeline.js';

export { loadConfig, parseConfig, type Config, type ConfigInput } from './config/config.js';
export { InputError } from './common/input-error.js';

export { decodeAudioFile, type DecodeOptions } from './signal/decode.js';
export { Segmenter, type Segment } from './signal/segmenter.js';
export type { Audio } from './signal/audio.js';
export type { Signalling, Transmission } from './signal/transmission.js';

export type {
  ActionEvent,
  AlarmEvent,
  AlarmKind,
  AlarmState,
  EchoEvent,
  IncidentEvent,
  ReadbackEvent,
  ReminderEvent,
  ReportEvent,
  Status,
  TransmissionEvent,
} from './incident/events.js';
export type { DeskView } from './incident/view.js';
export type { Hearing, Recognition, RecognizeOptions, Spotting } from './speech/recognizer.js';
