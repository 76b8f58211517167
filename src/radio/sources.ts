import type { Directory } from './directory/directory.js';
import { soundCardInput, streamInput } from './ffmpeg/inputs.js';
import { ffmpegSource } from './ffmpeg/source.js';
import { folderSource } from './folder/source.js';
import type { RadioConfig, SourceSettings } from './settings.js';
import type { RadioSource } from './source.js';
import { airbandReceiver } from './udp/airband.js';
import { udpSource } from './udp/listener.js';
import { rtpReceiver } from './udp/rtp.js';
import { simplestreamReceiver } from './udp/simplestream.js';
import { usrpReceiver } from './udp/usrp.js';

/** The configured sources, in order. Nothing is opened until they are started. */
export function createSources(config: RadioConfig, directory: Directory): RadioSource[] {
  return config.sources.map((settings) => createSource(settings, config, directory));
}

function createSource(settings: SourceSettings, config: RadioConfig, directory: Directory): RadioSource {
  switch (settings.type) {
    case 'folder':
      return folderSource(settings, directory, config.timeZone);
    case 'simplestream': {
      const channel = settings.format === 'plain' ? settings.channel : undefined;
      return udpSource(settings, channel, (floor) => simplestreamReceiver(settings, directory, floor));
    }
    case 'airband':
      return udpSource(settings, settings.channel, (floor) => airbandReceiver(settings.channel, floor));
    case 'usrp':
      return udpSource(settings, settings.channel, (floor) =>
        usrpReceiver(settings.channel, directory, floor),
      );
    case 'rtp':
      return udpSource(settings, settings.channel, (floor) => rtpReceiver(settings.channel, floor));
    case 'stream':
      return ffmpegSource(config.ffmpeg, streamInput(settings), settings);
    case 'sound-card':
      return ffmpegSource(config.ffmpeg, soundCardInput(settings), settings);
  }
}
