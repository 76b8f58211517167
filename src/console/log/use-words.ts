import { linesOf, wordsOf } from '../../outputs/report/lines.js';
import { useRecentEvents } from '../service/recent-events.js';

/** The words of a recent transmission as they now stand; empty until they are known. */
export function useWords(transmission: string | undefined): string {
  return useRecentEvents(({ all }) => {
    if (transmission === undefined) return '';
    const [line] = linesOf(
      all.filter((event) =>
        event.type === 'transmission'
          ? event.id === transmission
          : event.type === 'action' && event.transmission === transmission,
      ),
    );
    return line?.event.type === 'transmission' ? wordsOf(line.event, line.corrections) : '';
  });
}
