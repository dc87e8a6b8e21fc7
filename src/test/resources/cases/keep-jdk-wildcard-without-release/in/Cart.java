import java.util.*;

class Cart {}
