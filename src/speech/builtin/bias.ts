/** Phrases to favour, spelled out letter by letter with a space before every word. */
export class PhraseTree {
  readonly next = new Map<string, PhraseTree>();
  /** Whether a phrase ends here. */
  complete = false;

  private constructor(
    readonly depth: number,
    readonly bonusPerLetter: number,
  ) {}

  static of(phrases: readonly string[], bonusPerLetter: number): PhraseTree {
    const root = new PhraseTree(0, bonusPerLetter);
    for (const phrase of phrases) {
      let node = root;
      for (const letter of ` ${phrase}`) {
        if (!node.next.has(letter)) node.next.set(letter, new PhraseTree(node.depth + 1, bonusPerLetter));
        node = node.next.get(letter)!;
      }
      node.complete = true;
    }
    return root;
  }
}

/** How far a line has got into the favoured phrases. */
export interface Favour {
  /** Phrases under way, each with what had been earned where it began. */
  open: readonly { node: PhraseTree; earnedBefore: number }[];
  /** The best total from whole phrases that do not overlap. */
  earned: number;
}

export const NO_FAVOUR: Favour = { open: [], earned: 0 };

export function extendFavour(trees: readonly PhraseTree[], from: Favour, letters: string): Favour {
  let { open, earned } = from;
  for (const letter of letters) {
    if (letter === ' ') {
      earned = finalBonus({ open, earned });
      open = [...open, ...trees.map((node) => ({ node, earnedBefore: earned }))];
    }
    open = open.flatMap(({ node, earnedBefore }) => {
      const next = node.next.get(letter);
      return next ? [{ node: next, earnedBefore }] : [];
    });
  }
  return { open, earned };
}

/** Lends an unfinished phrase its bonus so far, to keep it in the beam. It is lost if the words go elsewhere. */
export function runningBonus({ open, earned }: Favour): number {
  return open.reduce(
    (best, { node, earnedBefore }) => Math.max(best, earnedBefore + node.depth * node.bonusPerLetter),
    earned,
  );
}

/** The bonus if the word ends here. */
export function finalBonus({ open, earned }: Favour): number {
  return runningBonus({ open: open.filter(({ node }) => node.complete), earned });
}
