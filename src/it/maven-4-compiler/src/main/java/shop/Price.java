package shop;

@AutoValue
abstract class Price {
  abstract java.math.BigDecimal amount();

  static Price free() {
    return new AutoValue_Price(java.math.BigDecimal.ZERO);
  }
}
