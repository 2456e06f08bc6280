package io.github.jmetalmde.study.run;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Spliterator;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A list whose parallel stream hands out single items. An ordinary one deals a few large chunks,
 * and as runs differ a thousandfold in cost, threads would stand idle while one finishes.
 */
final class OneAtATime<T> extends AbstractList<T> {
  private final List<T> items;

  OneAtATime(List<? extends T> items) {
    this.items = List.copyOf(items);
  }

  @Override
  public T get(int index) {
    return items.get(index);
  }

  @Override
  public int size() {
    return items.size();
  }

  @Override
  public Spliterator<T> spliterator() {
    Spliterator<T> rest = items.spliterator();
    return new Spliterator<>() {
      @Override
      public boolean tryAdvance(Consumer<? super T> action) {
        return rest.tryAdvance(action);
      }

      @Override
      public @Nullable Spliterator<T> trySplit() {
        List<T> one = new ArrayList<>(1);
        return rest.tryAdvance(one::add) ? one.spliterator() : null;
      }

      // A stream stops splitting at a share of the first estimate, so this one never falls.
      @Override
      public long estimateSize() {
        return Long.MAX_VALUE;
      }

      @Override
      public int characteristics() {
        return NONNULL;
      }
    };
  }
}
