package org.metachron.job.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.metachron.job.study.Studies.CLEAN;
import static org.metachron.job.study.Studies.parse;
import static org.metachron.job.study.Studies.with;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as editors save them and people type them give the clean file's study. */
class TypedFilesTest {
  private static final List<Study.Ensemble> EXPECTED = parse(CLEAN).ensembles().toList();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      iterations | iterations = 1e5
      iterations | ITERATIONS = 100_000.0
      iterations | iterations = "100000"
      iterations | iterations = 0x186A0
      [[sweep]]  | [sweep]
      [[sweep]]  | [[ SWEEP ]]   # it's "the" block [1
      size       | size = 50.0
      size       | size = 50x50
      size       | size = "50 × 50"
      size       | SİZE = '50X50'
      size       | "size" = [50, "50x50"]
      lattice    | lattice = " bhl + l "
      lattice    | lattice = [BHL+L]
      lattice    | lattice = “BHL+L”
      lattice    | lattice = ‘BHL+L’
      lattice    | lattice\u00a0=\u00a0"BHL+L"\u200b
      update     | Update Scheme=dau# comment
      update     | update_scheme ＝ "ＤＡＵ"
      update     | update-scheme = \"""DAU\"""
      mucus      | mucus_percent = "16%"
      mucus      | mucus_percent = 16 %
      mucus      | mucus_percent = [16, 16.0, 1.6e1, +16]
      epsilon    | epsilon = .5
      epsilon    | epsilon = 5E-1
      unciliated | unciliated_percent = -0.0
      """)
  void otherSpellingsMeanTheSame(String key, String line) {
    assertThat(parse(with(key, line)).ensembles()).isEqualTo(EXPECTED);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void unicodeIsReadWithAndWithoutAByteOrderMark(String charset) {
    String text = "# Rička\n" + with("size", "size = \"50×50\"");
    for (String mark : List.of("", "\uFEFF")) {
      byte[] bytes = (mark + text.replace("\n", "\r\n")).getBytes(Charset.forName(charset));

      assertThat(StudyFile.decode(bytes, "study.toml")).isEqualTo(text);
      assertThat(StudyFile.parse(bytes, "study.toml").ensembles()).isEqualTo(EXPECTED);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "windows-1252, Größe 10 µm …",
    "windows-1251, Размер",
    "Shift_JIS, 表の大きさ",
    "IBM437, Größe ü"
  })
  void legacyCodePagesInCommentsAreHarmless(String charset, String comment) {
    byte[] bytes = with("size", "size = 50 # " + comment).getBytes(Charset.forName(charset));

    assertThat(StudyFile.parse(bytes, "study.toml").ensembles()).isEqualTo(EXPECTED);
    assertThat(parse(StudyFile.decode(bytes, "study.toml")).ensembles()).isEqualTo(EXPECTED);
  }

  @Test
  void windowsTimesSignAndQuotesAreRead() {
    byte[] bytes = with("size", "size = “50×50”").getBytes(Charset.forName("windows-1252"));

    assertThat(StudyFile.parse(bytes, "study.toml").ensembles()).isEqualTo(EXPECTED);
  }

  @Test
  void listsMaySpanLinesWithComments() {
    String list = "epsilon = [\n\t0.5, # or 0,5\n  0.50\n]";

    assertThat(parse(with("epsilon", list).replace('\n', '\r')).ensembles()).isEqualTo(EXPECTED);
  }

  @ParameterizedTest
  @ValueSource(strings = {"tr-TR", "de-DE", "ar-EG"})
  void theLocaleChangesNeitherValuesNorMessages(String tag) {
    Locale original = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag(tag));
    try {
      assertThat(parse(CLEAN.toUpperCase(Locale.ROOT)).ensembles()).isEqualTo(EXPECTED);
      assertThat(parse(CLEAN.toUpperCase(Locale.getDefault())).ensembles()).isEqualTo(EXPECTED);
      assertThatThrownBy(() -> parse("replicates = 1e7\n" + with("size", "size = [4, 6]")))
          .hasMessageContaining("20,000,000 runs");
    } finally {
      Locale.setDefault(original);
    }
  }
}
