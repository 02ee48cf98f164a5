package org.metachron.engine.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.metachron.engine.model.RunSpec;
import org.metachron.engine.model.Specs;

@Tag("short")
class KernelChoiceTest {
  /** Set by the execution in pom.xml that leaves out the vector module. */
  private static final boolean SCALAR = Boolean.getBoolean("metachron.test.scalar");

  private static final List<RunSpec> ENSEMBLE =
      IntStream.range(0, 32)
          .mapToObj(replicate -> Specs.run("50x50 USL DAU OP 64 0.5 0", replicate))
          .toList();

  @ParameterizedTest
  @EnumSource(names = {"AUTO", "VECTOR"})
  void crowdedEnsembleGetsTheVectorKernelWhereThereIsOne(KernelChoice choice) {
    assertThat(Kernels.resolve(choice, ENSEMBLE))
        .isEqualTo(SCALAR ? KernelChoice.PACKED : KernelChoice.VECTOR);
    assertThat(Kernels.create(choice, ENSEMBLE).getClass().getSimpleName())
        .isEqualTo(SCALAR ? "PackedKernel" : "VectorKernel");
  }

  @Test
  void loneSparseRunGetsThePackedKernelUnlessTheVectorKernelIsAskedFor() {
    List<RunSpec> alone = List.of(Specs.run("4x4 USL DAU OP 1 0.5 0", 0));
    assertThat(Kernels.resolve(KernelChoice.AUTO, alone)).isEqualTo(KernelChoice.PACKED);
    assertThat(Kernels.resolve(KernelChoice.VECTOR, alone))
        .isEqualTo(SCALAR ? KernelChoice.PACKED : KernelChoice.VECTOR);
  }

  @ParameterizedTest
  @CsvSource({
    "1000x1000 USL DAU OP 20 0.5 10, FrontKernel",
    "1000x1000 UHL DAU VC 20 0.5 10, FrontKernel",
    "1000x1000 USL DAU VC 20 0.5 10, PackedKernel",
    "1000x1000 USL RAU1 OP 20 0.5 10, PackedKernel",
    "50x50 USL DAU OP 20 0.5 10, PackedKernel"
  })
  void loneRunBecomesAFrontIfItIsLargeAndItsLinesDoNotJoin(String run, String kernel) {
    Kernel made = Kernels.create(KernelChoice.AUTO, List.of(Specs.run(run, 0)));
    assertThat(made.getClass().getSimpleName()).isEqualTo(SCALAR ? "PackedKernel" : kernel);
  }

  @Test
  void adviceIsGivenOnlyWithoutTheVectorModule() {
    if (SCALAR) {
      assertThat(Kernels.vectorAdvice().orElseThrow())
          .contains("--add-modules=jdk.incubator.vector");
    } else {
      assertThat(Kernels.vectorAdvice()).isEmpty();
    }
  }

  @Test
  void replicatesWithTheirOwnRandomOrdersCannotShareAKernel() {
    List<RunSpec> batch =
        List.of(Specs.run("4x4 USL RAU1 OP 1 1 0", 0), Specs.run("4x4 USL RAU1 OP 1 1 0", 1));
    assertThatIllegalArgumentException().isThrownBy(() -> Kernels.create(KernelChoice.AUTO, batch));
  }
}
