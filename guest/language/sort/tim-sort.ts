// Tim Peters' merge sort, with the run lengths and galloping that V8 has.

export type Compare = (a: unknown, b: unknown) => number;

const MIN_GALLOP = 7;

/** One side of a merge, read in the direction that the merge goes. */
interface Side {
  items: unknown[];
  at: number;
  left: number;
}

class Sorter {
  readonly #items: unknown[];
  readonly #compare: Compare;
  readonly #runs: [start: number, length: number][] = [];
  #minGallop = MIN_GALLOP;

  constructor(items: unknown[], compare: Compare) {
    this.#items = items;
    this.#compare = compare;
  }

  sort(firstOrder: number): void {
    const { length } = this.#items;
    let [minRun, remainder] = [length, 0];
    for (; minRun >= 64; minRun >>= 1) remainder |= minRun & 1;
    for (let start = 0; start < length; ) {
      const natural = this.#takeRun(start, start === 0 ? firstOrder : undefined);
      const end = Math.max(natural, Math.min(start + minRun + remainder, length));
      this.#insert(start, natural, end);
      this.#runs.push([start, end - start]);
      this.#collapse();
      start = end;
    }
    for (let last = this.#runs.length - 2; last >= 0; last--) {
      this.#mergeAt(last > 0 && this.#length(last - 1) < this.#length(last + 1) ? last - 1 : last);
    }
  }

  #length(run: number): number {
    return this.#runs[run]?.[1] ?? Number.POSITIVE_INFINITY;
  }

  /** Gives where the run ends, having reversed one that descends. */
  #takeRun(start: number, knownOrder: number | undefined): number {
    const [items, compare] = [this.#items, this.#compare];
    if (start + 1 === items.length) return items.length;
    const isDescending = ((start === 0 ? knownOrder : compare(items[start + 1], items[start])) as number) < 0;
    let end = start + 2;
    while (end < items.length && compare(items[end], items[end - 1]) < 0 === isDescending) end++;
    for (let low = start, high = end - 1; isDescending && low < high; low++, high--) {
      const item = items[low];
      items[low] = items[high];
      items[high] = item;
    }
    return end;
  }

  #insert(start: number, sortedEnd: number, end: number): void {
    const [items, compare] = [this.#items, this.#compare];
    for (let at = sortedEnd; at < end; at++) {
      const item = items[at];
      let low = start;
      for (let high = at; low < high; ) {
        const middle = (low + high) >> 1;
        if (compare(item, items[middle]) < 0) high = middle;
        else low = middle + 1;
      }
      items.copyWithin(low + 1, low, at)[low] = item;
    }
  }

  #collapse(): void {
    const isUnbalanced = (run: number): boolean =>
      run >= 2 && this.#length(run - 2) <= this.#length(run - 1) + this.#length(run);
    for (let run = this.#runs.length - 2; run >= 0; run--) {
      if (isUnbalanced(run + 1) || isUnbalanced(run))
        this.#mergeAt(this.#length(run - 1) < this.#length(run + 1) ? run - 1 : run);
      else if (this.#length(run) <= this.#length(run + 1)) this.#mergeAt(run);
      else return;
    }
  }

  /** How many of the items go before the key. It looks outwards from `hint`, and then by halves. */
  #gallop(key: unknown, isKeyLater: boolean, items: unknown[], start: number, length: number, hint: number): number {
    const compare = this.#compare;
    const goesBefore = (at: number): boolean =>
      isKeyLater ? !(compare(key, items[start + at]) < 0) : compare(items[start + at], key) < 0;
    const isUp = goesBefore(hint);
    const most = isUp ? length - hint : hint + 1;
    let [near, far] = [0, 1];
    for (; far < most && goesBefore(isUp ? hint + far : hint - far) === isUp; far = 2 * far + 1) near = far;
    far = Math.min(far, most);
    let [low, high] = isUp ? [hint + near + 1, hint + far] : [hint - far + 1, hint - near];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (goesBefore(middle)) low = middle + 1;
      else high = middle;
    }
    return high;
  }

  #mergeAt(run: number): void {
    const items = this.#items;
    const [[first, firstLength], [second, secondLength]] = this.#runs.slice(run) as [
      [number, number],
      [number, number],
    ];
    this.#runs.splice(run, 2, [first, firstLength + secondLength]);
    const start = first + this.#gallop(items[second], true, items, first, firstLength, 0);
    if (start === second) return;
    const end = second + this.#gallop(items[second - 1], false, items, second, secondLength, secondLength - 1);
    if (end === second) return;
    const [lefts, rights] = [second - start, end - second];
    // The shorter side is set aside, and the merge starts from its end of the two.
    if (lefts <= rights) {
      this.#merge(
        { items: items.slice(start, second), at: 0, left: lefts },
        { items, at: second, left: rights },
        start,
        1,
      );
    } else {
      this.#merge(
        { items: items.slice(second, end), at: rights - 1, left: rights },
        { items, at: second - 1, left: lefts },
        end - 1,
        -1,
      );
    }
  }

  /** The first of `kept` and the last of `aside` are known to go first and last. */
  #merge(aside: Side, kept: Side, start: number, step: 1 | -1): void {
    const [items, compare] = [this.#items, this.#compare];
    const [earlier, later] = step > 0 ? [aside, kept] : [kept, aside];
    let to = start;
    /** Gives whether there is more to compare. */
    const move = (side: Side, count: number): boolean => {
      const from = side.items;
      let { at } = side;
      for (let left = count; left > 0; left--, to += step, at += step) items[to] = from[at];
      side.at = at;
      side.left -= count;
      return kept.left > 0 && aside.left > 1;
    };
    const leadOf = (side: Side, other: Side): number => {
      const low = step > 0 ? side.at : side.at - side.left + 1;
      const before = this.#gallop(other.items[other.at], side === earlier, side.items, low, side.left, side.at - low);
      return step > 0 ? before : side.left - before;
    };

    let isOpen = move(kept, 1);
    while (isOpen) {
      let winner: Side | undefined;
      for (let wins = 0; isOpen && wins < this.#minGallop; ) {
        const side = compare(later.items[later.at], earlier.items[earlier.at]) < 0 ? kept : aside;
        wins = side === winner ? wins + 1 : 1;
        winner = side;
        items[to] = side.items[side.at];
        to += step;
        side.at += step;
        side.left--;
        isOpen = kept.left > 0 && aside.left > 1;
      }
      if (isOpen) this.#minGallop++;
      for (let isAhead = true; isOpen && isAhead; ) {
        this.#minGallop = Math.max(1, this.#minGallop - 1);
        const firstLead = leadOf(earlier, later);
        isOpen = move(earlier, firstLead) && move(later, 1);
        const secondLead = isOpen ? leadOf(later, earlier) : 0;
        isOpen &&= move(later, secondLead) && move(earlier, 1);
        isAhead = Math.max(firstLead, secondLead) >= MIN_GALLOP;
      }
      if (isOpen) this.#minGallop++;
    }
    move(kept, kept.left);
    move(aside, aside.left);
  }
}

/** Sorts in place. `firstOrder` is what comparing the second item with the first gave. */
export function timSort(items: unknown[], compare: Compare, firstOrder: number): unknown[] {
  new Sorter(items, compare).sort(firstOrder);
  return items;
}
