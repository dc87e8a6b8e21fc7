package shop;

import org.junit.Test;

public class MixedTest {
  @Test
  public void searches() {
    Stock stock = mock(Stock.class);
    given(stock.search(eq("r"), any(Integer.class))).willReturn(List.of("rye"));

    List<String> hits = stock.search("r", 1);

    assertThat(hits).hasSize(1);
    assertThat(hits, contains("rye"));
    assertThat(hits.get(0), is(not(startsWith("z"))));
    assertThat(Map.of("rye", 1)).contains(entry("rye", 1));
    then(stock).should().search(anyString(), anyInt());
  }
}
