package demo;

import java.lang.Process;
import java.util.List;
import org.fresh.*;

class Sample {
  List<Tool> tools;
  Process process;
}
