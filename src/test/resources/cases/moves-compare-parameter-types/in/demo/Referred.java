package demo;

import java.util.function.BiConsumer;
import org.four.Check;

class Referred {
  BiConsumer<String, String> check = Check::present;
}
