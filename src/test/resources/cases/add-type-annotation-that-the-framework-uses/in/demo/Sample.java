package demo;

import web.Reply;

class Sample {
  @Nullable Reply last;
}
