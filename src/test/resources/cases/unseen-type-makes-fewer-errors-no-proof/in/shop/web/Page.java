package shop.web;

import shop.forum.Thread;

class Page {
  Thread shown;
}
