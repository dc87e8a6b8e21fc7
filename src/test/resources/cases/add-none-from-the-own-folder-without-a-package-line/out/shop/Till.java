import java.util.List;

class Till {
  List<Date> days;
  Drawer drawer;
}
