package shop;

class Walker {
  JCTree tree;
}
