package demo;

import typed.Nullable;
import web.Reply;

class Sample {
  @Nullable Reply last;
}
