class Till {
  List<Date> days;
  Drawer drawer;
}
