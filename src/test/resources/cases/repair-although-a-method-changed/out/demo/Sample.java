package demo;

import demo.config.Settings;

class Sample {
  String name = "demo.legacy.Settings";

  String show(Settings settings) {
    return settings.describe(null);
  }
}
