package org.metachron.job.study;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.metachron.job.study.Studies.CLEAN;
import static org.metachron.job.study.Studies.parse;
import static org.metachron.job.study.Studies.with;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every refusal names the file, the line, the key, the cause and the fix. */
@Timeout(20)
class MistakesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      lattice    | latice = "USL"             | 4, latice: unknown key | did you mean lattice?
      mucus      | mucus = 16                 | 7, mucus: unknown key | did you mean mucus_percent?
      mucus      | colour = 16                | 7, colour: unknown key | use one of size, lattice
      [[sweep]]  | [[sweeps]]                 | 2, sweeps: unknown key | did you mean sweep?
      [[sweep]]  | ``                         | 3, size: this key is in the wrong part | below a [[sweep]] header
      unciliated | seed = 2                   | 9, seed: this key is in the wrong part | top of the file
      unciliated | sed = 2                    | 9, sed: unknown key | did you mean seed?
      unciliated | topology = true            | 9, topology: this key is in the wrong part | [record]
      unciliated | Epsilon = 1                | 9, Epsilon: this key is given twice | line 8
      unciliated | epsilon = 1                | 9, epsilon: "epsilon = 1" repeats what line 8 | keep one
      unciliated | [sweep]                    | 9: "[sweep]" repeats what line 2 | double brackets
      epsilon    | ``                         | 2, sweep: the block has no epsilon | epsilon = 0.5
      iterations | ``                         | 2, sweep: the block has no iterations | above the first [[sweep]]
      lattice    | lattice = "ULS"            | 4, lattice: "ULS" is unknown | did you mean USL?
      lattice    | lattice = USL, UHL         | 4, lattice: "USL, UHL" is several values | [a, b, c]
      lattice    | lattice = "USL", "UHL"     | 4, lattice: cannot read | [a, b, c]
      lattice    | lattice = "USL             | 4, lattice: cannot read | close the quote
      lattice    | lattice: USL               | 4: cannot read "lattice: USL" | key = value
      lattice    | lattice =                  | 4, lattice: cannot read | give a value
      lattice    | lattice = []               | 4, lattice: the list is empty | ["USL"]
      lattice    | lattice = { from = 1 }     | 4, lattice: only numbers take a range | write a list
      size       | size = 51                  | 3, size: BHL+L pairs its rows | even number of rows
      size       | size = 3                   | 3, size: "3" is out of range | from 4
      size       | size = 20000               | 3, size: a 20000x20000 grid is too large | 10000x10000
      size       | size = "50x"               | 3, size: "50x" is not a size | rows x columns
      size       | size = [50, 60             | 3, size: a bracket or a quote is not closed | [1, 2]
      size       | size = [[50]]              | 3, size: only a single value fits | remove the brackets
      size       | size = [[[[[[[[[50]]]]]]]]] | 3, size: brackets nest more than 8 deep | flat list
      size       | size = [50, 1,200]         | 3, size: the comma in "1,200" is ambiguous | write 1200
      iterations | iterations = 100,000       | 1, iterations: "100,000" is ambiguous | 100000
      iterations | iterations = 100.000       | 1, iterations: "100.000" is ambiguous | 100000
      iterations | iterations = 100'000       | 1, iterations: "100'000" is ambiguous | 100000
      iterations | iterations = 2.5           | 1, iterations: "2.5" is not a whole number | from 1 to
      iterations | iterations = 10⁵           | 1, iterations: "10⁵" is not a plain number | from 1 to
      iterations | iterations = 0             | 1, iterations: "0" is out of range | from 1 to
      iterations | iterations = 1e999999999   | 1, iterations: "1e999999999" is out of range | from 1 to
      iterations | iterations = [10, 20]      | 1, iterations: only a single value fits | remove the brackets
      epsilon    | epsilon = 1.01             | 8, epsilon: "1.01" is out of range | from 0 to 1
      epsilon    | epsilon = nan              | 8, epsilon: "nan" is not a plain number | from 0 to 1
      epsilon    | epsilon = 1%               | 8, epsilon: "1%" is not a plain number | without a % sign
      epsilon    | epsilon = 1e-999999999     | 8, epsilon: "1e-999999999" is out of range | from 0 to 1
      epsilon    | epsilon = 1e-41            | 8, epsilon: "1e-41" has too many decimals | at most 40
      epsilon    | epsilon = 0,5              | 8, epsilon: the comma in "0,5" is ambiguous | write 0.5
      epsilon    | epsilon = ["0,5"]          | 8, epsilon: the comma in "0,5" is ambiguous | write 0.5
      epsilon    | epsilon = [0,25]           | 8, epsilon: the comma in "0,25" is ambiguous | write 0.25
      epsilon    | epsilon = [0,01]           | 8, epsilon: the comma in "0,01" is ambiguous | write 0.01
      mucus      | mucus_percent = [0,5]      | 7, mucus_percent: the comma in "0,5" | "0, 5" with a space
      mucus      | mucus_percent = [2,5]      | 7, mucus_percent: the comma in "2,5" | write 2.5
      mucus      | mucus_percent = [1, 1,5]   | 7, mucus_percent: the comma in "1,5" | write 1.5
      mucus      | mucus_percent = [0,5,1,2]  | 7, mucus_percent: the comma in "0,5" | write 0.5
      mucus      | mucus_percent = [1; 2]     | 7, mucus_percent: "1; 2" is not one number | [a, b, c]
      mucus      | mucus_percent = -1         | 7, mucus_percent: "-1" is out of range | from 0 to
      epsilon    | epsilon = {from=0,to=1,step=0,25}    | 8, epsilon.step: the comma in "0,25" | write 0.25
      epsilon    | epsilon = {from=0,to=1,step=0}       | 8, epsilon.step: with "0" the range never ends | above 0
      epsilon    | epsilon = {from=1,to=0,step=0.5}     | 8, epsilon.step: with "0.5" the range never ends | below 0
      epsilon    | epsilon = {from=0,to=1,times=2}      | 8, epsilon.times: with "2" the range never ends | list it apart
      epsilon    | epsilon = {from=0.5,to=1,times=1}    | 8, epsilon.times: with "1" the range never ends | above 1
      epsilon    | epsilon = {from=0,to=1,step=1e-900}  | 8, epsilon.step: the range has more than 100,000 | larger step
      epsilon    | epsilon = {from=0.1,to=1,times=1.00000001} | 8, epsilon.times: the range has more than | further from 1
      epsilon    | epsilon = {from=0,to=1,step=1%}      | 8, epsilon.step: "1%" is not a plain number | without a % sign
      epsilon    | epsilon = {from=0,to=2,step=1}       | 8, epsilon.to: "2" is out of range | from 0 to 1
      epsilon    | epsilon = {from=0,to=1}              | 8, epsilon: a range needs either step or times | step = 0.25
      epsilon    | epsilon = {to=1,step=1}              | 8, epsilon: the range has no "from" | from = 0
      epsilon    | epsilon = {form=0,to=1,step=1}       | 8, epsilon.form: unknown key | did you mean from?
      """)
  void aWrongLineIsExplained(String key, String line, String cause, String fix) {
    assertRefused(with(key, line), "study.toml, line " + cause, fix);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      fields_at = 100001      | fields_at: no run reaches iteration 100001 | at most 100000
      fields_at = "end"       | fields_at: "end" is unknown | "last"
      fields_at = [1,000]     | fields_at: the comma in "1,000" | write 1000
      damage_percent = 0      | damage_percent: a twin with no damage | above 0
      damage_percent = { from = 0.5, to = 100, step = 0.5 } | damage_percent: each value adds a twin | at most 100
      topology = 1            | topology: "1" is unknown | true, false
      replicates = 2          | replicates: this key is in the wrong part | top of the file
      """)
  void aWrongRecordIsExplained(String line, String cause, String fix) {
    assertRefused(CLEAN + "[record]\n" + line, "study.toml, line 11, " + cause, fix);
  }

  @Test
  void aValueInALongListIsReportedOnItsOwnLine() {
    assertRefused(
        with("epsilon", "epsilon = [\n0,\n7,\n]"), "study.toml, line 10, epsilon", "0 to 1");
  }

  @Test
  void checkpointsAreAtLeastASecondApart() {
    assertRefused(
        "checkpoint_minutes = 0.01\n" + CLEAN, "study.toml, line 1, checkpoint_minutes", "0.017");
  }

  @Test
  void tooManyDropletsAreBlamedOnTheMucus() {
    assertRefused(
        with("size", "size = [10000, 4]").replace("= 16", "= [1, 2000]"),
        "study.toml, line 7, mucus_percent",
        "less mucus");
  }

  @Test
  void aProductBeyondALongIsRefusedUnexpanded() {
    String study =
        with("epsilon", "epsilon = { from = 0.0001, to = 1, step = 0.0001 }\nreplicates = 1e7")
            .replace("= 16", "= { from = 1, to = 10000, step = 1 }")
            .replace("percent = 0", "percent = { from = 0.01, to = 100, step = 0.01 }");

    assertRefused(study, "study.toml, line 2, sweep", "10,000,000,000,000,000,000 runs");
  }

  @Test
  void manyLongRangesAreRefused() {
    String range = "{ from = 1, to = 100000, step = 1 }";
    String block = with("iterations", "").replace("= 16", "= " + range);

    assertRefused("iterations = 1\n" + block.repeat(50), "study.toml, line 84", "listed values");
    assertRefused(
        with("mucus", "mucus_percent = [" + (range + ", ").repeat(1000) + "]"),
        "study.toml, line 7, mucus_percent",
        "more than 100,000 values");
  }

  @Test
  void aFileFullOfValuesIsRefusedUnparsed() {
    assertRefused(
        with("mucus", "mucus_percent = [" + "1,".repeat(500_000) + "]"),
        "study.toml, line 7, mucus_percent",
        "use ranges");
  }

  @Test
  void aCopiedCodeFenceIsNamed() {
    assertRefused("```toml\n" + CLEAN + "```", "study.toml, line 1", "backticks");
  }

  @Test
  void filesThatAreNoStudyAreRefused() {
    assertRefused("", "study.toml: the study has no [[sweep]] block", "add one");
    assertRefused("PK\3\4\0\0", "study.toml: this is not a plain text file", "UTF-8");
    assertRefused("{\\rtf1\\ansi", "study.toml: this is not a plain text file", "UTF-8");
    assertRefused("#".repeat(StudyFile.MAX_BYTES + 1), "study.toml", "1,048,576 bytes");
  }

  @ParameterizedTest
  @ValueSource(strings = {"9", "1_", "[", "a.", "1,", " ", "\"", "x", "1.000"})
  void aHugeLineGetsAShortMessage(String piece) {
    String huge = piece.repeat(50_000);
    for (String line : List.of("size = " + huge, "size = [" + huge + "x]", huge + "z = 1")) {
      assertThatThrownBy(() -> parse(with("size", line)))
          .isInstanceOf(InputException.class)
          .message()
          .hasSizeLessThan(500);
    }
  }

  private static void assertRefused(String study, String start, String fix) {
    assertThatThrownBy(() -> parse(study))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith(start)
        .hasMessageContaining(fix);
  }
}
