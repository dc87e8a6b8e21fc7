package demo;

import java.util.*;
import org.old.*;

class Sample {
  List<Tool> tools;
  Process process;
}
