package jobs;

import jobs.state.Step;
import work.Sequence;

class Chain extends Sequence {
  Step first;
}
