package dev.javaimports.engine;

/** Whether a run writes its changes. */
public enum Mode {
  CHECK,
  FIX
}
