package match;

public interface Matcher<T> {}
