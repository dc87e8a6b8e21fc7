package jobs;

public interface Job extends Runnable {
  default void run() {}
}
