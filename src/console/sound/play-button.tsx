import { Play, Square } from 'lucide-react';
import type { ComponentProps, ReactElement } from 'react';
import { clipUrl } from '../service/api.js';
import { Button } from '../ui/button.js';
import { togglePlay, usePlaying } from './speaker.js';

type PlayButtonProps = { transmission: string; worded?: boolean } & ComponentProps<typeof Button>;

export function PlayButton({ transmission, worded, ...button }: PlayButtonProps): ReactElement {
  const url = clipUrl(transmission);
  const playing = usePlaying((now) => now === url);
  const words = playing ? 'Stop clip' : 'Play clip';
  return (
    <Button
      icon={playing ? Square : Play}
      label={worded ? undefined : words}
      data-playing={playing}
      onClick={() => togglePlay(url)}
      {...button}
    >
      {worded && words}
    </Button>
  );
}
