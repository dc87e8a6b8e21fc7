package dev.javaimports.engine.result;

/** Whether a run writes its changes. */
public enum Mode {
  CHECK,
  FIX
}
