package org.metachron.engine.observe;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.metachron.engine.model.Grid;
import org.metachron.engine.model.Velocity;

/** Keeps the last states for the wave field. */
final class FrameObserver implements Observer.OfStates {
  static final int FRAMES = 32;

  private final Grid grid;
  private final int first;
  private final List<long[]> frames = new ArrayList<>();

  FrameObserver(Grid grid, int iterations) {
    this.grid = grid;
    first = iterations < FRAMES ? Integer.MAX_VALUE : iterations - FRAMES + 1;
  }

  @Override
  public boolean wants(int iteration) {
    return iteration >= first;
  }

  @Override
  public void see(int iteration, long[][] states, int lane) {
    frames.add(states[lane].clone());
  }

  /** Null if the run is too short, or has nothing that could beat. */
  @Nullable WaveField waveField(long[] ciliated, Velocity transport) {
    Phases phases = new Phases(grid, ciliated, frames);
    return frames.isEmpty() || phases.beating() == 0 ? null : WaveAnalysis.of(phases, transport);
  }

  @Override
  public void save(int iteration, DataOutput out) throws IOException {
    for (long[] frame : frames) {
      Checkpoint.write(out, frame);
    }
  }

  @Override
  public void load(int iteration, DataInput in) throws IOException {
    for (int at = first; at <= iteration; at++) {
      long[] frame = new long[Bits.words(grid.cells())];
      Checkpoint.read(in, frame);
      frames.add(frame);
    }
  }
}
