package org.metachron.job.study;

import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.PriorityQueue;
import org.metachron.engine.model.Setting;

/** Merges the sorted settings of blocks, holding one setting per block at a time. */
final class Union implements Iterator<Study.Ensemble> {
  private final PriorityQueue<Cursor> cursors =
      new PriorityQueue<>(Comparator.comparing(Cursor::setting, Sweep.ORDER));

  private record Cursor(Sweep sweep, int index, int count, Setting setting) {}

  Union(List<Sweep> sweeps) {
    for (Sweep sweep : sweeps) {
      enqueue(sweep, 0, sweep.settingCount().intValueExact());
    }
  }

  @Override
  public boolean hasNext() {
    return !cursors.isEmpty();
  }

  @Override
  public Study.Ensemble next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    Setting setting = cursors.element().setting();
    int replicates = 0;
    while (hasNext() && cursors.element().setting().equals(setting)) {
      Cursor cursor = cursors.remove();
      replicates = Math.max(replicates, cursor.sweep().replicates());
      enqueue(cursor.sweep(), cursor.index() + 1, cursor.count());
    }
    return new Study.Ensemble(setting, replicates);
  }

  private void enqueue(Sweep sweep, int index, int count) {
    if (index < count) {
      cursors.add(new Cursor(sweep, index, count, sweep.setting(index)));
    }
  }
}
