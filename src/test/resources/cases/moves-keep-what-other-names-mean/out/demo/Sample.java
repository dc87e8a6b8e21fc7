package demo;

import java.util.*;
import org.fresh.*;

class Sample {
  List<Tool> tools;
  Process process;
}
