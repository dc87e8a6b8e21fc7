package demo;

import org.kit.Tool; // javaimports:keep

class Pinned {
  Tool tool;
}
