package org.metachron.job;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses JOB =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.metachron.job");

  @Test
  void packagesDependOnEachOtherOneWayOnly() {
    slices().matching("org.metachron.job.(*)..").should().beFreeOfCycles().check(JOB);
  }

  @Test
  void studiesPlansAndPicturesNeedNoSpark() {
    noClasses()
        .that()
        .resideInAnyPackage("..job.study..", "..job.plan..", "..job.picture..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.apache.spark..")
        .check(JOB);
  }

  @Test
  void noSignatureHasTheCollectionsThatDifferBetweenScalaVersions() {
    noClasses().should().dependOnClassesThat().resideInAPackage("scala.collection..").check(JOB);
  }
}
