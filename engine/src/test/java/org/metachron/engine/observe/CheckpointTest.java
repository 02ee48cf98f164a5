package org.metachron.engine.observe;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.metachron.engine.observe.Fixtures.EVERYTHING;
import static org.metachron.engine.observe.Fixtures.finish;
import static org.metachron.engine.observe.Fixtures.run;
import static org.metachron.engine.observe.Fixtures.start;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.metachron.engine.kernel.KernelChoice;
import org.metachron.engine.model.Boundary;
import org.metachron.engine.model.Grid;
import org.metachron.engine.model.Lattice;
import org.metachron.engine.model.RunSpec;
import org.metachron.engine.model.Tissue;
import org.metachron.engine.model.UpdateScheme;
import org.metachron.engine.model.Velocity;

class CheckpointTest {
  private static final Grid GRID = new Grid(8, 9, Lattice.BHL_L, Boundary.OP);
  private static final RunSpec RUN = run(GRID, UpdateScheme.RAU1, 64, 5, 150);
  private static final RunSpec OTHER = run(GRID, UpdateScheme.RAU1, 8, 0, 150);

  static List<Recording> recordings() {
    return List.of(Recording.NONE, EVERYTHING, Fixtures.PER_PUSH);
  }

  @ParameterizedTest
  @MethodSource("recordings")
  void runResumedAfterEveryIterationEqualsAnUnbrokenOne(Recording recording) throws IOException {
    Simulation unbroken = start(recording, RUN, OTHER);
    byte[][] saved = {save(unbroken, 0), save(unbroken, 1)};
    while (!unbroken.finished()) {
      // The two runs swap places, and change kernels, from one iteration to the next.
      int place = unbroken.iteration() % 2;
      Simulation resumed =
          Simulation.resume(
              place == 0 ? List.of(RUN, OTHER) : List.of(OTHER, RUN),
              40,
              recording,
              place == 0 ? KernelChoice.REFERENCE : KernelChoice.AUTO,
              unbroken.iteration(),
              run -> new ByteArrayInputStream(saved[run ^ place]));
      assertThat(resumed.lastVelocity(place)).isEqualTo(unbroken.lastVelocity(0));
      resumed.step();
      unbroken.step();
      saved[0] = save(resumed, place);
      saved[1] = save(resumed, 1 - place);
      assertThat(saved[0]).isEqualTo(save(unbroken, 0));
    }
    assertThat(finish(resume(RUN, 40, recording, 150, saved[0]), 0))
        .usingRecursiveComparison()
        .isEqualTo(finish(unbroken, 0));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 23, 70, 110, 111, 149})
  void runSavedInABatchEndsTheSameAlone(int iteration) throws IOException {
    Simulation batch = start(EVERYTHING, OTHER, RUN);
    while (batch.iteration() < iteration) {
      batch.step();
    }
    Simulation alone = resume(RUN, 40, EVERYTHING, iteration, save(batch, 1));
    assertThat(finish(alone, 0)).usingRecursiveComparison().isEqualTo(finish(batch, 1));
  }

  @Test
  void checkpointOfSomethingElseIsRefusedWithWhatDiffers() throws IOException {
    byte[] saved = save(start(EVERYTHING, RUN), 0);
    assertThatIOException()
        .isThrownBy(() -> resume(OTHER, 40, EVERYTHING, 0, saved))
        .withMessageContaining(RUN.id());
    assertThatIOException()
        .isThrownBy(() -> resume(RUN, 40, EVERYTHING, 3, saved))
        .withMessageContaining("iteration 0, not 3");
    assertThatIOException()
        .isThrownBy(() -> resume(RUN, 41, EVERYTHING, 0, saved))
        .withMessageContaining("window 40, not 41");
    assertThatIOException()
        .isThrownBy(() -> resume(RUN, 40, Recording.NONE, 0, saved))
        .withMessageContaining("correlation series");
    saved[7] = 2;
    assertThatIOException()
        .isThrownBy(() -> resume(RUN, 40, EVERYTHING, 0, saved))
        .withMessageContaining("format version 2");
  }

  @Test
  void checkpointOfTheWrongLengthIsRefused() throws IOException {
    byte[] saved = save(start(EVERYTHING, RUN), 0);
    for (int length : new int[] {0, 100, saved.length - 1, saved.length + 1}) {
      assertThatIOException()
          .isThrownBy(() -> resume(RUN, 40, EVERYTHING, 0, Arrays.copyOf(saved, length)));
    }
  }

  @Test
  void packingKeepsPilesOfAnySize() {
    Grid grid = Fixtures.torus(4, 4);
    for (int pile : new int[] {0, 31, 32, 127, 128, 4096, 1_000_000_000}) {
      int[] fields = new int[32];
      int[] threeKinds = {Tissue.COVERED, pile, pile, Tissue.COVERED, pile / 2, pile};
      Arrays.setAll(fields, field -> threeKinds[field % 6]);
      assertThat(PackedTissue.of(new Tissue(grid, fields)).unpack().fields()).isEqualTo(fields);
    }
  }

  @Test
  void storedBytesFollowTheDocumentedFormat() throws IOException {
    RunSpec dry = run(Fixtures.torus(4, 4), UpdateScheme.DAU, 0, 0, 10);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    out.writeBytes("MCHK");
    out.writeInt(1);
    out.writeInt(RunSpec.MODEL_VERSION);
    out.writeUTF(dry.id());
    out.writeInt(10); // iteration
    out.writeInt(5); // window
    out.write(new byte[3 + 4 + 4]); // nothing recorded
    out.writeInt(18);
    out.write(new byte[] {4 * 3 + 1, 4 * 2 + 2, (byte) 0x81, 1}); // two cells
    out.write(new byte[14]);
    // The initial correlation length, the last velocity, and the window's sums.
    for (double value : new double[] {1.25, 0.5, -0.5, 2.5, 1.25}) {
      out.writeDouble(value);
    }
    out.write(new byte[8 * (3 * 10 + 2 * 16 + 128)]); // bins, local sums, hashes

    Simulation resumed = resume(dry, 40, Recording.NONE, 10, bytes.toByteArray());
    assertThat(resumed.tissue(0).fields()).startsWith(3, Tissue.COVERED, 2, 129, Tissue.COVERED, 0);
    assertThat(resumed.lastVelocity(0)).isEqualTo(new Velocity(0.5, -0.5));
    assertThat(finish(resumed, 0).velocity()).isEqualTo(new Velocity(0.5, 0.25));
    assertThat(finish(resumed, 0).initialCorrelationLength()).isEqualTo(1.25);
    assertThat(save(resumed, 0)).isEqualTo(bytes.toByteArray());
  }

  private static byte[] save(Simulation simulation, int run) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    simulation.save(run, new DataOutputStream(bytes));
    return bytes.toByteArray();
  }

  private static Simulation resume(
      RunSpec run, int averageLast, Recording recording, int iteration, byte[] saved)
      throws IOException {
    return Simulation.resume(
        List.of(run),
        averageLast,
        recording,
        KernelChoice.AUTO,
        iteration,
        k -> new ByteArrayInputStream(saved));
  }
}
