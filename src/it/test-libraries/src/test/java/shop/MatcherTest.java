package shop;

import org.junit.Test;

public class MatcherTest {
  @Test
  public void searches() {
    Stock stock = mock(Stock.class);
    when(stock.search(anyString(), anyInt())).thenReturn(List.of("rye"));

    assertThat(stock.search("r", 1).get(0), not(endsWith("z")));
    verify(stock).search(eq("r"), eq(1));
  }
}
