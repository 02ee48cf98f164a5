package org.metachron.job.plan;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import org.metachron.engine.kernel.Batching;
import org.metachron.engine.model.RunSpec;
import org.metachron.engine.model.Setting;
import org.metachron.engine.model.UpdateScheme;
import org.metachron.job.study.Study;

/** Walks a study's runs in groups that can share a kernel, holding only a few thousand at once. */
final class Families {
  private static final int WINDOW = 10 * Batching.MOST_RUNS;

  private Families() {}

  static void forEach(Study study, Consumer<List<RunSpec>> families) {
    List<Study.Ensemble> alike = new ArrayList<>();
    for (Iterator<Study.Ensemble> all = study.ensembles().iterator(); all.hasNext(); ) {
      Study.Ensemble next = all.next();
      if (alike.size() == WINDOW
          || (!alike.isEmpty() && !alike(alike.get(0).setting(), next.setting()))) {
        expand(study.seed(), alike, families);
      }
      alike.add(next);
    }
    expand(study.seed(), alike, families);
  }

  private static boolean alike(Setting one, Setting other) {
    return one.grid().equals(other.grid())
        && one.updateScheme() == other.updateScheme()
        && one.energyRule() == other.energyRule()
        && one.iterations() == other.iterations();
  }

  /** Empties the list. Only under DAU do replicates have the same order, and so one family. */
  private static void expand(
      long seed, List<Study.Ensemble> alike, Consumer<List<RunSpec>> families) {
    List<RunSpec> family = new ArrayList<>();
    for (int replicate = 0; !alike.isEmpty(); replicate++) {
      boolean mixes = alike.get(0).setting().updateScheme() == UpdateScheme.DAU;
      for (Study.Ensemble ensemble : alike) {
        family.add(new RunSpec(seed, ensemble.setting(), replicate));
      }
      int made = replicate + 1;
      alike.removeIf(ensemble -> ensemble.replicates() == made);
      if (!mixes || alike.isEmpty() || family.size() >= WINDOW) {
        families.accept(family);
        family = new ArrayList<>();
      }
    }
  }
}
