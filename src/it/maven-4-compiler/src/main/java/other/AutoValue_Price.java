package other;

public class AutoValue_Price {
  public AutoValue_Price(Object amount) {}
}
