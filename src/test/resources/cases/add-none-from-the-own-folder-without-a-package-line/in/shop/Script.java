class Script {
  String name;
}
