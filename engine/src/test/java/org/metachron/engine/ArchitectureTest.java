package org.metachron.engine;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses ENGINE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.metachron.engine");

  @Test
  void modelKnowsNeitherKernelsNorObservers() {
    noClasses()
        .that()
        .resideInAPackage("..engine.model..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("..engine.kernel..", "..engine.observe..")
        .check(ENGINE);
  }

  @Test
  void kernelsKnowNoObservers() {
    noClasses()
        .that()
        .resideInAPackage("..engine.kernel..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("..engine.observe..")
        .check(ENGINE);
  }

  @Test
  void incubatorTypesStayInTheVectorKernel() {
    noClasses()
        .that()
        .resideOutsideOfPackage("..engine.kernel.vector..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("jdk.incubator..")
        .check(ENGINE);
  }

  @Test
  void engineKnowsNeitherSparkNorHadoop() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.apache.spark..", "org.apache.hadoop..", "scala..")
        .check(ENGINE);
  }
}
