package demo;

import demo.legacy.Settings;

class Sample {
  String name = "demo.legacy.Settings";

  String show(Settings settings) {
    return settings.describe(null);
  }
}
