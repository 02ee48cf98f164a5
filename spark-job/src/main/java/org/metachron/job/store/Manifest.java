package org.metachron.job.store;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.apache.hadoop.fs.Path;
import org.metachron.job.study.InputException;
import org.metachron.job.study.Study;
import org.metachron.job.study.StudyFile;

/**
 * What a folder holds: manifest.json.
 *
 * @param studyName the study file's name, without its folder
 * @param studyText the study file as last run
 * @param runs how many runs that study has
 * @param finished whether all of them are stored, and the derived tables are up to date
 */
public record Manifest(
    Conditions conditions, String studyName, String studyText, long runs, boolean finished) {
  /** Rises when a release writes folders that earlier ones would misread. */
  public static final int FORMAT_VERSION = 1;

  static final String FILE = "manifest.json";

  private static final ObjectMapper JSON = new ObjectMapper();

  /** The stored study. */
  public Study study() {
    return StudyFile.parse(studyText.getBytes(StandardCharsets.UTF_8), studyName);
  }

  /** The same, finished. */
  public Manifest asFinished() {
    return new Manifest(conditions, studyName, studyText, runs, true);
  }

  /** A folder's manifest; empty if it has none. */
  public static Optional<Manifest> read(Folder folder) throws IOException {
    Optional<String> text = folder.read(folder.path(FILE));
    try {
      return text.isEmpty()
          ? Optional.empty()
          : Optional.of(parse(JSON.readTree(text.get()), folder));
    } catch (JsonProcessingException | IllegalArgumentException e) {
      throw new InputException(
          folder
              + "/"
              + FILE
              + " is damaged, or not Metachron's. Restore it from a copy, or name"
              + " another folder. The tables beside it open in any Parquet reader.",
          e);
    }
  }

  private static Manifest parse(JsonNode json, Folder folder) {
    int format = json.required("format_version").asInt();
    if (format > FORMAT_VERSION) {
      throw new InputException(
          folder
              + " has format version "
              + format
              + ", and this Metachron reads up to "
              + FORMAT_VERSION
              + ". Use a newer Metachron.");
    }
    return new Manifest(
        Conditions.fromJson(json),
        json.required("study_name").asText(),
        json.required("study").asText(),
        json.required("runs").asLong(),
        json.required("finished").asBoolean());
  }

  /** Replaces the folder's manifest in one step. */
  public void write(Workspace workspace) throws IOException {
    ObjectNode json = JSON.createObjectNode().put("format_version", FORMAT_VERSION);
    json.setAll(conditions.toJson());
    json.put("runs", runs).put("finished", finished);
    json.put("study_name", studyName).put("study", studyText);
    Path staged = workspace.newStaging();
    workspace.folder().write(staged, json.toPrettyString() + "\n");
    workspace.checkOwned();
    workspace.folder().replace(staged, workspace.folder().path(FILE));
  }
}
