package dev.javaimports.engine.result;

/** Follows a run, for progress display and telemetry. */
public interface Progress {
  Progress NONE = new Progress() {};

  /** A stage begins: {@code dependencies}, {@code read}, {@code resolve} or {@code edit}. */
  default void stageStarted(String stage) {}

  default void stageFinished(String stage) {}

  /** Called from worker threads, with counts for the current stage. */
  default void filesDone(int done, int total) {}

  /** So many more files have been through all the stages. */
  default void advance(int files) {}
}
