package org.metachron.job.plan;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.metachron.engine.kernel.KernelChoice;
import org.metachron.engine.model.RunSpec;
import org.metachron.job.store.Checkpoints;
import org.metachron.job.store.Conditions;
import org.metachron.job.store.Folder;
import org.metachron.job.store.Results;
import org.metachron.job.study.InputException;
import org.metachron.job.study.Study;

/** Decides whether a study may go on in a folder: it must contain all the work that is there. */
public final class Continuation {
  private static final int SHOWN = 8;

  private Continuation() {}

  /** Refuses a folder that has files in it, but no results. */
  public static void refuseForeign(Folder folder) throws IOException {
    if (Results.find(folder).isEmpty() && !Results.vacant(folder)) {
      throw new InputException(
          folder
              + " exists and is not a folder of Metachron's results. Give --out an empty or a new folder.");
    }
  }

  /** Plans what the folder lacks of the study, or says why they do not go together. */
  public static Planner plan(Study study, Folder folder, KernelChoice kernel) throws IOException {
    Needs needs = new Needs(Conditions.of(study), kernel);
    Optional<Results> results = Results.find(folder);
    if (results.isEmpty()) {
      refuseForeign(folder);
      return new Planner(study, needs, Results.Done.NONE, Map.of());
    }
    Results.Done done = results.get().done();
    Map<String, Checkpoints.Saved> saved = new Checkpoints(folder).byRun();
    if (done.count() > 0 || !saved.isEmpty()) {
      List<String> differences =
          results.get().manifest().conditions().differences(needs.conditions());
      if (differences.isEmpty()) {
        differences =
            dropped(
                results.get().manifest().study(),
                study,
                run -> done.has(run) || saved.containsKey(run.id()));
      }
      if (!differences.isEmpty()) {
        throw new InputException(
            folder
                + " holds results that do not belong to this study:\n  "
                + String.join("\n  ", differences)
                + "\nUndo the change to go on there (adding values or replicates is fine), or choose"
                + " another folder with --out.");
      }
    }
    return new Planner(study, needs, done, saved);
  }

  private static List<String> dropped(Study before, Study now, Predicate<RunSpec> begun) {
    long lost = count(before, begun) - count(now, begun);
    List<String> lines = new ArrayList<>();
    if (lost > 0) {
      Map<String, Set<String>> kept = values(now);
      values(before)
          .forEach(
              (key, values) -> {
                Set<String> present = kept.getOrDefault(key, Set.of());
                if (!present.containsAll(values)) {
                  lines.add(key + " is " + list(values) + " there and " + list(present) + " now");
                }
              });
      lines.add(lost + " of its runs " + (lost == 1 ? "is" : "are") + " no longer in the study");
    }
    return lines;
  }

  private static long count(Study study, Predicate<RunSpec> which) {
    long[] count = {0};
    Families.forEach(study, family -> count[0] += family.stream().filter(which).count());
    return count[0];
  }

  private static Map<String, Set<String>> values(Study study) {
    Map<String, Set<String>> values = new LinkedHashMap<>();
    study
        .ensembles()
        .flatMap(ensemble -> ensemble.values().stream())
        .forEach(
            entry ->
                values
                    .computeIfAbsent(entry.getKey(), unused -> new LinkedHashSet<>())
                    .add(entry.getValue()));
    return values;
  }

  private static String list(Set<String> values) {
    return values.stream().limit(SHOWN).collect(Collectors.joining(", "))
        + (values.size() > SHOWN ? ", ..." : "");
  }
}
