export type Random = ReturnType<typeof seededRandom>;

/** Numbers from a seed, so that a run's faults can be dealt again. */
export function seededRandom(seed: number) {
  let state = seed >>> 0 || 1;
  const next = () => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return state / 2 ** 32;
  };
  return {
    between: (least: number, most: number) => least + Math.floor(next() * (most - least + 1)),
    pick: <Choice>(choices: readonly Choice[]) => choices[Math.floor(next() * choices.length)] as Choice,
    shuffled: <Item>(items: readonly Item[]) =>
      items
        .map((item) => [next(), item] as const)
        .sort(([a], [b]) => a - b)
        .map(([, item]) => item),
  };
}
