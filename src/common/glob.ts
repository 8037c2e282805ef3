type Step = "*" | "**" | "**/" | ((character: string) => boolean);

const PIECE = /\*\*\/|\*\*|\[!?[^\][]+\]|[\s\S]/gu;

/**
 * A test for Sphinx's patterns: `*` and `?` stay within a folder, `**` does not, and `[a-c]` and `[!a]` are sets.
 * Glob libraries compile to regular expressions, which a pattern from a stranger can make backtrack.
 */
export function globMatcher(pattern: string): (path: string) => boolean {
  const steps = (pattern.match(PIECE) ?? []).map(toStep);
  const prefix = /^[^*?[]*/.exec(pattern)?.[0] ?? "";
  return (path) => path.startsWith(prefix) && matches(steps, [...path]);
}

/** For a pattern in the settings, where a folder stands for all that is in it. */
export function pathMatcher(pattern: string): (path: string) => boolean {
  const bare = pattern.replace(/^\.?\/|\/$/g, "");
  const [itself, within] = [globMatcher(bare), globMatcher(`${bare}/**`)];
  return (path) => itself(path) || within(path);
}

function toStep(piece: string): Step {
  if (piece === "*" || piece === "**" || piece === "**/") return piece;
  if (piece === "?") return (character) => character !== "/";
  if (piece.length < 3) return (character) => character === piece;
  const negated = piece[1] === "!";
  const ranges = [...piece.slice(negated ? 2 : 1, -1).matchAll(/(.)(?:-(.))?/gsu)];
  return (character) => negated !== ranges.some(([, from = "", to = from]) => from <= character && character <= to);
}

/** `reached[i]` says whether the steps so far can consume exactly `i` characters. */
function matches(steps: Step[], characters: string[]): boolean {
  let reached = [true, ...characters.map(() => false)];
  for (const step of steps) {
    const next = [typeof step === "string" && reached[0] === true];
    let reachedEarlier = false;
    characters.forEach((character, index) => {
      reachedEarlier ||= reached[index] === true;
      if (typeof step !== "string") next.push(reached[index] === true && step(character));
      else if (reached[index + 1]) next.push(true);
      else if (step === "**/") next.push(reachedEarlier && character === "/");
      else next.push(next[index] === true && (step === "**" || character !== "/"));
    });
    if (!next.includes(true)) return false;
    reached = next;
  }
  return reached.at(-1) === true;
}
