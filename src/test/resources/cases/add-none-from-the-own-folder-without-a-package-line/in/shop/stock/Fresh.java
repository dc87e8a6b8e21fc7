class Fresh {
  UUID id;
}
