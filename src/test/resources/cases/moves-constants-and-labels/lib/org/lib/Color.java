package org.lib;

public enum Color {
  RED,
  CRIMSON
}
