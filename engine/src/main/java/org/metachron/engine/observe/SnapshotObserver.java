package org.metachron.engine.observe;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.metachron.engine.model.Grid;
import org.metachron.engine.model.Tissue;

/** Keeps the tissue at chosen iterations. */
final class SnapshotObserver implements Observer {
  private final Grid grid;
  private final int[] due;
  private final List<Snapshot> taken = new ArrayList<>();

  SnapshotObserver(Grid grid, Recording recording, int iterations) {
    this.grid = grid;
    due = iterations(recording, iterations).stream().mapToInt(Integer::intValue).toArray();
  }

  /** The iterations that a run of this length keeps, in rising order. */
  static List<Integer> iterations(Recording recording, int iterations) {
    return recording.fieldsAt().stream()
        .map(at -> at == Recording.LAST ? iterations : at)
        .filter(at -> at >= 0 && at <= iterations)
        .distinct()
        .toList();
  }

  boolean wants(int iteration) {
    return taken.size() < due.length && due[taken.size()] == iteration;
  }

  void see(int iteration, Tissue tissue) {
    taken.add(new Snapshot(iteration, PackedTissue.of(tissue)));
  }

  List<Snapshot> taken() {
    return List.copyOf(taken);
  }

  @Override
  public void save(int iteration, DataOutput out) throws IOException {
    for (Snapshot snapshot : taken) {
      snapshot.packed().write(out);
    }
  }

  @Override
  public void load(int iteration, DataInput in) throws IOException {
    for (int at : due) {
      if (at <= iteration) {
        taken.add(new Snapshot(at, PackedTissue.read(in, grid)));
      }
    }
  }
}
