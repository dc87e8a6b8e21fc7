package shop;

import jobs.Job;

class Till {
  class Count implements Job {}

  Object worker = new Thread(new Count());
}
