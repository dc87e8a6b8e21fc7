package dev.javaimports.index;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * Which files may have a word of one kind. It is built anew in each run, so it is a hash table of
 * plain arrays: a map of objects would cost more than the rest of a save.
 */
public final class FilesByWord<F> {
  private final List<F> files;
  private final int[] keys;
  private final int[] owners;

  /** The first entry of each bucket and the next of each entry, counted from 1. */
  private final int[] first;

  private final int[] next;

  public FilesByWord(List<F> files, Function<F, int[]> keysOf) {
    this.files = files;
    int[][] byFile = new int[files.size()][];
    int count = 0;
    for (int i = 0; i < byFile.length; i++) {
      byFile[i] = keysOf.apply(files.get(i));
      count += byFile[i].length;
    }
    keys = new int[count + 1];
    owners = new int[count + 1];
    next = new int[count + 1];
    first = new int[Integer.highestOneBit(count + 1)];
    int entry = 0;
    for (int i = byFile.length - 1; i >= 0; i--) {
      entry = add(byFile[i], i, entry);
    }
  }

  private int add(int[] own, int owner, int lastEntry) {
    int entry = lastEntry;
    for (int key : own) {
      int bucket = key & (first.length - 1);
      keys[++entry] = key;
      owners[entry] = owner;
      next[entry] = first[bucket];
      first[bucket] = entry;
    }
    return entry;
  }

  /** The files that may have the word, in their original order. */
  public List<F> get(String word) {
    int key = Sketch.keyOf(word);
    List<F> found = new ArrayList<>();
    for (int entry = first[key & (first.length - 1)]; entry > 0; entry = next[entry]) {
      if (keys[entry] == key) {
        found.add(files.get(owners[entry]));
      }
    }
    return found;
  }
}
