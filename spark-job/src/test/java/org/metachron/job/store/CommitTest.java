package org.metachron.job.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.metachron.engine.model.RunSpec;
import org.metachron.engine.model.Velocity;
import org.metachron.engine.observe.Recording;
import org.metachron.job.study.InputException;

/** Parts, merges and the lock on real files, cut short at each of their steps. */
class CommitTest {
  private static final SmallStudy STUDY = SmallStudy.PLAIN;
  private static final List<RunSpec> RUNS = STUDY.runs();

  @TempDir Path out;
  private Folder folder;
  private Lock lock;

  @BeforeEach
  void takeTheFolder() throws IOException {
    folder = SmallStudy.folder(out);
    lock = Lock.acquire(folder);
    STUDY.manifest().write(lock.workspace());
  }

  @AfterEach
  void giveItBack() throws IOException {
    lock.close();
  }

  private Part staged(Workspace workspace, int run) throws IOException {
    Part part = new Part(workspace, RUNS.get(run).id(), Recording.NONE);
    part.add(STUDY.advanced(List.of(RUNS.get(run)), 300).result(0, new Velocity(0, 0)));
    return part;
  }

  private void commit(int run) throws IOException {
    try (Part part = staged(lock.workspace(), run)) {
      part.commit();
    }
  }

  private List<Object> visible(Table table) throws IOException {
    List<Object> ids = new ArrayList<>();
    for (var file : Tables.files(folder, table)) {
      ParquetFiles.read(folder, file, List.of("run_id"), row -> ids.add(row.get("run_id")));
    }
    return ids;
  }

  @Test
  void twoAttemptsAtOneTaskLeaveItsRowsOnce() throws Exception {
    try (Part first = staged(lock.workspace(), 0);
        Part second = staged(lock.workspace(), 0)) {
      assertThat(second.committed()).isFalse();
      first.commit();
      assertThat(second.committed()).isTrue();
      second.commit();
    }
    assertThat(Duck.query(out, "SELECT run_id FROM runs"))
        .containsExactly(List.of(RUNS.get(0).id()));
  }

  @Test
  void seriesOfARunThatWasNeverCommittedIsHiddenAndThenRemoved() throws Exception {
    commit(0);
    commit(1);
    Files.delete(out.resolve("runs/part-" + RUNS.get(1).id() + ".parquet"));
    assertThat(visible(Table.SPEED_SERIES)).containsOnly(RUNS.get(0).id());
    Tables.recover(lock.workspace());
    assertThat(Duck.query(out, "SELECT DISTINCT run_id FROM speed_series"))
        .containsExactly(List.of(RUNS.get(0).id()));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3})
  void mergeCutShortAfterSoManyDeletionsLosesAndDoublesNothing(int deleted) throws Exception {
    for (int run = 0; run < 3; run++) {
      commit(run);
    }
    List<Object> series = visible(Table.SPEED_SERIES);
    List<Merge> merges = Merge.plan(folder, Table.of(Recording.NONE));
    assertThat(merges).extracting(Merge::table).containsExactly(Table.SPEED_SERIES, Table.RUNS);
    Merge.commit(lock.workspace(), merges.get(0).stage(lock.workspace()));
    folder.move(merges.get(1).stage(lock.workspace()), folder.path("_work/merge"));
    for (String input : merges.get(1).inputs().subList(0, deleted)) {
      Files.delete(out.resolve("runs").resolve(input));
    }
    List<String> ids = RUNS.subList(0, 3).stream().map(RunSpec::id).toList();
    assertThat(visible(Table.RUNS)).containsExactlyInAnyOrderElementsOf(ids);

    Tables.recover(lock.workspace());
    assertThat(out.resolve("runs").toFile().list()).hasSize(1);
    assertThat(visible(Table.RUNS)).containsExactlyInAnyOrderElementsOf(ids);
    assertThat(visible(Table.SPEED_SERIES)).containsExactlyInAnyOrderElementsOf(series);
    assertThat(Merge.plan(folder, Table.of(Recording.NONE))).isEmpty();
  }

  @Test
  void secondJobIsRefusedWhileTheFirstBeats() {
    assertThatThrownBy(() -> Lock.acquire(folder))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("in use by another job (process " + ProcessHandle.current().pid());
  }

  @Test
  void taskThatOutlivedItsKilledDriverCannotCommit() throws Exception {
    Workspace old = lock.workspace();
    try (Part late = staged(old, 0)) {
      Process gone = new ProcessBuilder("true").start();
      gone.waitFor();
      Path claim = out.resolve("_work/lock-1");
      Files.writeString(
          claim,
          Files.readString(claim)
              .replace(" " + ProcessHandle.current().pid() + " ", " " + gone.pid() + " "));
      try (Lock next = Lock.acquire(folder)) {
        assertThatThrownBy(late::commit)
            .isInstanceOf(IOException.class)
            .hasMessageContaining("no longer owns");
        lock.close();
        assertThat(Lock.holder(folder).orElseThrow().workspace().job())
            .isEqualTo(next.workspace().job());
      }
    }
    assertThat(visible(Table.RUNS)).isEmpty();
  }

  @Test
  void lockThatWasCutShortBlocksNobody() throws Exception {
    lock.close();
    Files.writeString(out.resolve("_work/lock-4"), "");
    lock = Lock.acquire(folder);
    assertThat(lock.workspace().owned()).isTrue();
    assertThat(out.resolve("_work/lock-4")).doesNotExist();
  }
}
