package org.metachron.job.study;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Puts quotes around every unquoted value, and drops the comments. The TOML parser then hands over
 * 0.1 as the digits that were typed, and takes 16%, 50x50, USL and True although TOML has no such
 * values. Every value stays on its line.
 */
final class BareWords {
  private static final Pattern TOKEN =
      Pattern.compile(
          String.join(
              "|",
              "(?<comment>#[^\n]*+)",
              "\"\"\"[^\"]*+\"\"\"|'''[^']*+'''|\"[^\"\n]*+\"?|'[^'\n]*+'?",
              " ++|[=\\[\\]{},\n]",
              "(?<word>[^#\"=\\[\\]{},\n]++)"));
  private static final Pattern BARE_KEY = Pattern.compile("[\\w-]*+(?: *+\\. *+[\\w-]*+)*+");

  // A comma that cannot separate anything belongs to the value, which is then refused by its key.
  private static final Pattern REST_OF_LINE = Pattern.compile(",[^#\n]*+");
  private static final Pattern REST_OF_NUMBER = Pattern.compile("(?:,\\d[\\d %]*+)++");

  private final String text;
  private final String file;
  private final StringBuilder quoted = new StringBuilder();
  private final Deque<Bracket> open = new ArrayDeque<>();
  private int line = 1;
  private int typedValues;
  private String key = "";
  private boolean afterEquals;

  /** An open list or range, with what stands directly in it. */
  private record Bracket(boolean list, String key, int line, StringBuilder content) {}

  private BareWords(String text, String file) {
    this.text = text;
    this.file = file;
  }

  static String quote(String text, String file) {
    return new BareWords(text, file).quoteAll();
  }

  private String quoteAll() {
    Matcher token = TOKEN.matcher(text);
    int next = 0;
    while (token.find(next)) {
      next = token.end();
      if (token.group("word") != null) {
        next = word(token.start(), next);
      } else if (token.group("comment") == null) {
        punctuation(token.group());
      }
    }
    if (!open.isEmpty()) {
      throw unclosed(open.peek());
    }
    return quoted.toString();
  }

  /** Writes a key or a value, and returns where it ends. */
  private int word(int start, int end) {
    boolean value = afterEquals || inList();
    if (afterEquals) {
      Matcher rest = (open.isEmpty() ? REST_OF_LINE : REST_OF_NUMBER).matcher(text);
      end = rest.region(end, text.length()).lookingAt() ? rest.end() : end;
    }
    String word = text.substring(start, end).strip();
    if (!value) {
      key = word;
    }
    if (value || !BARE_KEY.matcher(word).matches()) {
      quoted.append('"').append(word.replace("\\", "\\\\").replace("\"", "\\\"")).append('"');
    } else {
      quoted.append(word);
    }
    note(text.substring(start, end));
    afterEquals = false;
    return end;
  }

  /** Copies punctuation, spaces or a quoted string. */
  private void punctuation(String token) {
    if ((token.equals(",") || token.equals("=")) && ++typedValues > Limits.TYPED_VALUES) {
      throw Place.line(file, line)
          .key(key)
          .mistake(
              "the file spells out more than " + Place.grouped(Limits.TYPED_VALUES) + " values",
              "use ranges, or split the study");
    }
    switch (token) {
      case "[", "{" -> {
        if (afterEquals || !open.isEmpty()) {
          push(token.equals("["));
        }
      }
      case "]", "}" -> pop();
      case "=" -> {
        if (inList()) {
          throw unclosed(open.element());
        }
      }
      default -> note(token);
    }
    quoted.append(token);
    line += (int) token.chars().filter(c -> c == '\n').count();
    afterEquals = token.equals("=") || (afterEquals && token.startsWith(" "));
  }

  private void push(boolean list) {
    if (open.size() == Limits.NESTING) {
      throw Place.line(file, line)
          .key(key)
          .mistake("brackets nest more than " + Limits.NESTING + " deep", "write one flat list");
    }
    open.push(new Bracket(list, inList() ? open.element().key() : key, line, new StringBuilder()));
  }

  private void pop() {
    Bracket bracket = open.poll();
    if (bracket != null && bracket.list()) {
      ListCommas.check(bracket.key(), bracket.content().toString(), place(bracket));
    }
  }

  private void note(String token) {
    if (inList()) {
      open.element().content().append(token);
    }
  }

  private boolean inList() {
    return !open.isEmpty() && open.element().list();
  }

  private Place place(Bracket bracket) {
    return Place.line(file, bracket.line()).key(bracket.key());
  }

  private InputException unclosed(Bracket bracket) {
    return place(bracket)
        .mistake(
            "a bracket or a quote is not closed",
            bracket.list()
                ? "write a list as [1, 2] or [\"USL\", \"UHL\"], and a range as " + Range.EXAMPLE
                : "write a range as " + Range.EXAMPLE);
  }
}
