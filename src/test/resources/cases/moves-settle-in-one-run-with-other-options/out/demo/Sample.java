package demo;

import java.util.List;
import org.fresh.Crate;
import org.fresh.Shelf;
import org.fresh.Tool;

class Sample {
  Tool tool;
  Crate box;
  Shelf shelf;
  List<Crate> boxes;
}
