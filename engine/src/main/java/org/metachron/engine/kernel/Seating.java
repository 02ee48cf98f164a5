package org.metachron.engine.kernel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.metachron.engine.model.RunSpec;

/**
 * Which runs of a batch share a vector, by their place in the batch.
 *
 * @param inBytes the groups with a byte for each run
 * @param inBits the groups with a bit for each run, which suit little mucus
 */
record Seating(List<int[]> inBytes, List<int[]> inBits) {
  private static final double CROWDED_PERCENT = 6;

  /** The cheapest seating by {@link Costs}, in vectors of so many bytes. */
  static Seating of(List<RunSpec> batch, int lanes) {
    return of(batch, lanes, Byte.SIZE * lanes);
  }

  /** The same with at most so many runs in a vector of bytes, and so many in one of bits. */
  static Seating of(List<RunSpec> batch, int byteLanes, int bitLanes) {
    int size = batch.size();
    double[] doubts = batch.stream().mapToDouble(run -> Costs.doubtInBits(run.setting())).toArray();
    List<Integer> byDoubt =
        IntStream.range(0, size)
            .boxed()
            .sorted(Comparator.comparingDouble(run -> -doubts[run]))
            .toList();
    int crowded = (int) Arrays.stream(doubts).filter(doubt -> doubt > Costs.MOST_DOUBT).count();
    // The cheapest border lies near the last crowded run, or where the bits fill whole vectors.
    IntStream borders =
        batch.get(0).setting().grid().cells() > Costs.MOST_BIT_CELLS
            ? IntStream.of(size)
            : IntStream.of(
                size, 0, crowded - byteLanes, crowded, crowded + (size - crowded) % bitLanes);
    return borders
        .map(
            border -> Math.min(size, (Math.max(border, 0) + byteLanes - 1) / byteLanes * byteLanes))
        .distinct()
        .mapToObj(
            border ->
                new Seating(
                    groups(byteOrder(batch, byDoubt.subList(0, border), byteLanes), byteLanes),
                    groups(byDoubt.subList(border, size), bitLanes)))
        .min(Comparator.comparingDouble(seating -> Costs.vector(batch, seating)))
        .orElseThrow();
  }

  /** All groups, those in bytes first. */
  List<int[]> vectors() {
    return Stream.concat(inBytes.stream(), inBits.stream()).toList();
  }

  static List<int[]> groups(List<Integer> runs, int lanes) {
    List<int[]> groups = new ArrayList<>();
    for (int from = 0; from < runs.size(); from += lanes) {
      groups.add(
          runs.subList(from, Math.min(from + lanes, runs.size())).stream()
              .mapToInt(run -> run)
              .toArray());
    }
    return groups;
  }

  /**
   * Crowded runs go by their unciliated map, since one unciliated lane costs the whole vector a
   * second push. Sparse runs go by mucus, since a vector skips a cell only if no lane pushes there.
   */
  private static List<Integer> byteOrder(List<RunSpec> batch, List<Integer> runs, int lanes) {
    Comparator<Integer> byMucus =
        Comparator.comparing(run -> batch.get(run).setting().mucusPercent());
    List<Integer> sparse = new ArrayList<>();
    Map<Long, List<Integer>> crowded = new LinkedHashMap<>();
    for (int run : runs.stream().sorted(byMucus.reversed()).toList()) {
      RunSpec spec = batch.get(run);
      if (spec.setting().mucusPercent().doubleValue() < CROWDED_PERCENT) {
        sparse.add(run);
      } else {
        long map = spec.setting().unciliatedCells() == 0 ? 0 : spec.mapKey();
        crowded.computeIfAbsent(map, key -> new ArrayList<>()).add(run);
      }
    }
    List<Integer> sorted = new ArrayList<>();
    int taken = 0;
    for (List<Integer> sharing : crowded.values()) {
      sorted.addAll(sharing);
      // Sparse runs top up a vector that is nearly full, so that the next map starts its own.
      while (sorted.size() % lanes >= lanes * 3 / 4 && taken < sparse.size()) {
        sorted.add(sparse.get(taken++));
      }
    }
    sorted.addAll(sparse.subList(taken, sparse.size()));
    return sorted;
  }
}
