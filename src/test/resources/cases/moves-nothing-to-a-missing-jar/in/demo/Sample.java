package demo;

import org.old.Tool;

class Sample {
  Tool tool;
}
