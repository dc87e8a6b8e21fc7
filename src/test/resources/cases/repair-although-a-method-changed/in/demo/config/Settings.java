package demo.config;

public class Settings {
  public String describe() {
    return "";
  }
}
